const LETTERS: Record<string, string> = { d: "D", h: "H", m: "M", s: "S" };
const PART = /(\d+(?:[.,]\d{1,2})?)\s*(d(?:ays?)?|h(?:ours?)?|min(?:utes?)?|s(?:econds?)?)\s*/gi;
const SECONDS: Record<string, number> = { D: 86_400, H: 3600, M: 60, S: 1 };

/** "1.5 h" as a timer needs it, "PT1H30M". Anything else stays as typed, for the checker to judge. */
export function toIso(typed: string): string {
  const text = typed.trim();
  if (!text || text.replace(PART, "")) {
    return text;
  }
  let hundredths = 0;
  for (const [, number = "", unit = ""] of text.matchAll(PART)) {
    const letter = LETTERS[unit.charAt(0).toLowerCase()] ?? "S";
    hundredths += Math.round(Number(number.replace(",", ".")) * 100) * (SECONDS[letter] ?? 1);
  }
  const parts = [
    [Math.floor(hundredths / 360_000), "H"],
    [Math.floor(hundredths / 6000) % 60, "M"],
    [(hundredths % 6000) / 100, "S"],
  ];
  return `PT${parts.flatMap(([count, letter]) => (count ? `${count}${letter}` : [])).join("") || "0S"}`;
}

/** "PT1H30M" as people write it, "1 h 30 min". */
export function toWords(iso: string): string {
  if (!/^P(\d+D)?(T(\d+H)?(\d+M)?([\d.]+S)?)?$/.test(iso) || /^PT?$/.test(iso)) {
    return iso;
  }
  const words: Record<string, string> = { P: "", T: "", D: " d ", H: " h ", M: " min ", S: " s" };
  return iso.replace(/[A-Z]/g, (letter) => words[letter] ?? "").trim();
}
