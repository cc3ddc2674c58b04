package org.mcdata.console.roster;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcdata.console.ui.Words;

/**
 * Tells which code page a file has. A list of names is too little for letter statistics, but the
 * wrong page makes words that no language could spell: Wałęsa becomes Wa³êsa, and Dvořák Dvoøák.
 */
final class CodePages {
  private static final int SAMPLE_BYTES = 1 << 20;
  private static final int SAMPLE_WORDS = 500;

  /** Usual punctuation ends a word, but a sign between two accented letters is a wrong letter. */
  private static final Pattern WORD =
      Pattern.compile(
          "(?:[A-Za-z[^\\p{ASCII}’‘“”–—…€°º«»·§×•\\u00A0\\u3000-\\u3002・]]++|(?<=\\P{ASCII})[°º«»·§×](?=\\P{ASCII}))++");

  /** A capital after a small letter, or a word's final form of a letter with more to come. */
  private static final Pattern MISSHAPEN =
      Pattern.compile(
          "[\\p{Ll}&&[^ß]][\\p{Lu}&&\\P{ASCII}]|\\p{Lu}[\\p{Lu}&&\\P{ASCII}][\\p{Ll}&&[^ß]]|[ςךםןףץ].");

  private static final List<Pattern> WESTERN =
      latin(
          "àâæçéèêëîïôœùûüÿ",
          "äöüßé",
          "áéíñóúü",
          "áàâãçéêíóôõú",
          "àèéìòù",
          "æøåéü",
          "åäöéü",
          "àçèéíïòóúü",
          "äöõüšž",
          "áéíóúëïöü");
  private static final List<Pattern> CENTRAL =
      latin(
          "ąćęłńóśźż",
          "áčďéěíňóřšťúůýž",
          "áäčďéíĺľňóôŕšťúýž",
          "áéíóöőúüű",
          "čćđšž",
          "ăâîşţ",
          "äöüß");
  private static final List<Pattern> CYRILLIC = script("[А-яЁёІіЇїЄєҐґЎўЂђЈјЉљЊњЋћЏџЃѓЌќЅѕ]+");
  private static final Page DEFAULT = new Page("windows-1252", "", WESTERN);

  /** Of those that fit equally the first wins, so a page that fits by accident comes late. */
  private static final List<Page> PAGES =
      Stream.of(
              DEFAULT,
              new Page("windows-1250", "pl cs sk hu hr sl ro bs sq", CENTRAL),
              new Page("windows-1254", "tr az", latin("çğıİöşüâîû")),
              new Page("windows-1257", "lt lv et", latin("ąčęėįšųūž", "āčēģīķļņšūž", "äöõüšž")),
              new Page("windows-1255", "he", script("[א-ת]+")),
              new Page("windows-1256", "ar fa ur", script("[\\p{InArabic}\\u200C]+")),
              new Page("windows-1253", "el", script("[\\p{IsGreek}&&\\p{L}&&[^ΰΐΪΫ]]+")),
              new Page("windows-1251", "ru uk be bg sr mk", CYRILLIC),
              new Page("x-windows-949", "ko", script("\\p{IsHangul}+"), "EUC-KR"),
              new Page("GBK", "zh", script("\\p{IsHan}+"), "GB2312"),
              new Page("x-windows-950", "zh-TW zh-HK", script("\\p{IsHan}+"), "Big5"),
              new Page(
                  "windows-31j",
                  "ja",
                  script("[\\p{IsHan}\\p{InHiragana}\\p{InKatakana}]+"),
                  "Shift_JIS"),
              new Page("x-windows-874", "th", script("\\p{IsThai}+")),
              new Page("IBM850", "", WESTERN),
              new Page("x-MacRoman", "", WESTERN),
              new Page("IBM852", "", CENTRAL),
              new Page("IBM866", "", CYRILLIC))
          .filter(page -> Charset.isSupported(page.name))
          .toList();

  /** Turkish read as Western looks just like it, so it counts as half a misfit. */
  private static final Pattern ICELANDIC = latin("áðéíóúýþæö").get(0);

  private CodePages() {}

  /**
   * One code page.
   *
   * @param spokenIn the locales in which Windows has it as its own
   * @param languages each matches the words that one language could spell
   * @param everyday a narrower set, which has the characters in common use
   */
  private record Page(String name, String spokenIn, List<Pattern> languages, String everyday) {
    Page(String name, String spokenIn, List<Pattern> languages) {
      this(name, spokenIn, languages, name);
    }

    Fit fit(byte[] sample) {
      List<String> words =
          WORD.matcher(new String(sample, Charset.forName(name)))
              .results()
              .map(java.util.regex.MatchResult::group)
              .filter(word -> word.chars().anyMatch(c -> c > 0x7F))
              .distinct()
              .limit(SAMPLE_WORDS)
              .toList();
      return new Fit(
          this,
          words.stream().mapToDouble(this::misfit).average().orElse(0),
          languages.stream()
              .mapToDouble(
                  language ->
                      words.stream().filter(language.asMatchPredicate()).count()
                          / (words.size() + 1.0))
              .max()
              .orElse(0));
    }

    private double misfit(String word) {
      if (MISSHAPEN.matcher(word).find()
          || !Charset.forName(everyday).newEncoder().canEncode(word)) {
        return 1;
      } else if (languages.stream().anyMatch(language -> language.matcher(word).matches())) {
        return 0;
      }
      return equals(DEFAULT) && ICELANDIC.matcher(word).matches() ? 0.5 : 1;
    }
  }

  /** The share of words that no language spells, and the largest share that a single one does. */
  private record Fit(Page page, double misfits, double oneLanguage) {}

  /** Where the words do not decide, it is the page of this PC's language, and then the Western. */
  static Charset guess(byte[] octets, Locale here) {
    byte[] sample = Arrays.copyOf(octets, Math.min(octets.length, SAMPLE_BYTES));
    Page own =
        spokenIn(here.getLanguage() + '-' + here.getCountry())
            .or(() -> spokenIn(here.getLanguage()))
            .orElse(DEFAULT);
    Comparator<Fit> likeliest =
        Comparator.comparingDouble(Fit::misfits)
            .thenComparing(fit -> !fit.page.equals(own))
            .thenComparing(fit -> !fit.page.equals(DEFAULT))
            .thenComparing(fit -> fit.oneLanguage * 2 < 1)
            .thenComparing(fit -> PAGES.indexOf(fit.page));
    return Charset.forName(
        PAGES.stream()
            .map(page -> page.fit(sample))
            .min(likeliest)
            .map(Fit::page)
            .orElse(own)
            .name);
  }

  static List<Charset> all() {
    return PAGES.stream().map(page -> Charset.forName(page.name)).toList();
  }

  /** Such as "Central European (windows-1250)". */
  static String describe(Charset charset) {
    return all().contains(charset)
        ? Words.of("roster.page", Words.of("roster.page." + charset.name()), charset.name())
        : charset.name();
  }

  private static Optional<Page> spokenIn(String locale) {
    return PAGES.stream()
        .filter(page -> !locale.isEmpty() && List.of(page.spokenIn.split(" ", -1)).contains(locale))
        .findFirst();
  }

  /** No language has a word of three letters or more that are all accented. */
  private static List<Pattern> latin(String... alphabets) {
    return Stream.of(alphabets)
        .map(letters -> Pattern.compile("(?!\\P{ASCII}{3,}$)(?iu)[a-z" + letters + "]+"))
        .toList();
  }

  private static List<Pattern> script(String word) {
    return List.of(Pattern.compile(word));
  }
}
