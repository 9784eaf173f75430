package org.vaclab.uncertainty.input;

import java.lang.Character.UnicodeScript;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Guesses the code page of text that is not Unicode. Statistical detectors need more text than a header line, so this
 * looks for the words of a vacuum laboratory, and for letters that make words of one script.
 */
final class CodePages {
    private static final List<String> CANDIDATES = List.of(
            "windows-1252",
            "GBK",
            "windows-1251",
            "windows-1256",
            "windows-31j",
            "IBM850",
            "x-MacRoman",
            "IBM866",
            "KOI8-R",
            "x-windows-949",
            "Big5");
    private static final Pattern KNOWN = Pattern.compile(
            "°[CFС]|℃|µ(?:m|A|V|bar|Pa)|[×·] ?10|(?<!\\p{L})c?m[²³]|/s²|Па(?!\\p{L})|бар|[Тт]орр|рт\\.|[Дд]авлен|[Ээ]талон"
                    + "|帕|压力|压强|标准|真空|校准|圧力|校正|فشار|[0-9]{0,3}[０-９]{2}");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\P{ASCII}]+");
    private static final int SAMPLE = 1 << 16;

    private CodePages() {}

    static Charset likeliest(byte[] bytes) {
        byte[] sample = Arrays.copyOf(bytes, Math.min(bytes.length, SAMPLE));
        Charset best = Charset.forName(CANDIDATES.get(0));
        long highest = Long.MIN_VALUE;
        for (String name : CANDIDATES) {
            if (Charset.isSupported(name)) {
                Charset charset = Charset.forName(name);
                long score = score(new String(sample, charset));
                if (score > highest) {
                    highest = score;
                    best = charset;
                }
            }
        }
        return best;
    }

    private static long score(String text) {
        long score = 10 * KNOWN.matcher(text).results().count();
        Matcher words = WORD.matcher(text);
        while (words.find()) {
            score -= isOdd(words.group()) ? 3 : 0;
        }
        return score;
    }

    private static boolean isOdd(String word) {
        long foreign =
                word.chars().filter(c -> c > 0x7F && Character.isLetter(c)).count();
        List<UnicodeScript> scripts = word.chars()
                .filter(Character::isLetter)
                .mapToObj(UnicodeScript::of)
                .filter(script -> script != UnicodeScript.COMMON)
                .map(script -> script == UnicodeScript.HIRAGANA || script == UnicodeScript.KATAKANA
                        ? UnicodeScript.HAN
                        : script)
                .distinct()
                .toList();
        boolean allAccents = scripts.contains(UnicodeScript.LATIN) && foreign >= 2 && 3 * foreign > 2L * word.length();
        boolean rare = word.chars()
                .anyMatch(c ->
                        c == 0xFFFD || (c >= 0x2500 && c < 0x2600) || (c >= 0xFF61 && c <= 0xFF9F) || isRareHan(c));
        return scripts.size() > 1 || allAccents || rare;
    }

    /** Cyrillic and Arabic bytes also decode as Chinese, but mostly to characters outside the everyday set of GB 2312. */
    private static boolean isRareHan(int c) {
        if (UnicodeScript.of(c) != UnicodeScript.HAN) {
            return false;
        }
        byte[] code = Character.toString(c).getBytes(Charset.forName("GBK"));
        return code.length < 2 || (code[0] & 0xFF) < 0xB0 || (code[0] & 0xFF) > 0xD7 || (code[1] & 0xFF) < 0xA1;
    }
}
