import { keepLive } from "../shared/live";

await keepLive();
