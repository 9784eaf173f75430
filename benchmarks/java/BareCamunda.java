import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

/** The baseline: Camunda's Spring Boot starters with Tasklist, REST and an H2 file, all at their defaults. */
@EnableAutoConfiguration
public class BareCamunda {
    public static void main(String[] arguments) {
        SpringApplication.run(BareCamunda.class, arguments);
        System.out.println("The bare engine is ready");
    }
}
