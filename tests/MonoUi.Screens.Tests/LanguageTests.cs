namespace MonoUi.Screens.Tests;

public sealed class LanguageTests
{
    [Fact]
    public void A_culture_gives_the_formats_and_the_words_that_the_theme_leaves()
    {
        using var rig = Sample.OnCharacters("""
            culture: de-DE
            theme: { wording: { off: Nein } }
            values: { t: 21.5, day: 2026-03-14, a: true, b: false }
            screen: { label: "{t:0.0}\n{day}\n{a} {b}" }
            """);

        rig.AssertRows("21,5", "14.03.2026", "Ein Nein");
    }

    [Fact]
    public void A_choice_of_language_translates_everything_and_keeps_the_place()
    {
        var file = ScreenFile.Parse("""
            values: { lang: en, t: 21.5, mode: Quiet }
            language: lang
            translations:
              de:
                "Now {t:0.0} in {mode:translate}": "{mode}: {t}"
                Language: Sprache
                Quiet: Leise
                Mode: Modus
              no:
            screen:
              column:
                - label: "Now {t:0.0} in {mode:translate}"
                - menu:
                    - choice: { label: Mode, bind: mode, choices: [Quiet, Loud] }
                    - choice: { label: Language, bind: lang, choices: [en, de, no] }
            """);
        using var rig = file.OnCharacters();
        rig.AssertRows("Now 21.5 in Quiet", ">Mode          Quiet", " Language    English");

        rig.Play("cw,enter,cw,enter");
        rig.AssertRows("Leise: 21,5", " Modus         Leise", ">Sprache     Deutsch");
        rig.Play("enter,cw,enter");

        rig.AssertRows("Now 21,5 in Quiet", " Mode          Quiet", ">Language      Norsk");
        Assert.Equal("Quiet", file.Values["mode"].ToString());
    }

    [Fact]
    public void Choices_and_the_words_of_the_toolkit_follow_the_values_that_they_name()
    {
        var file = ScreenFile.Parse("""
            values: { up: Up, second: Two, pick: One }
            theme: { wording: { back: "{up}" } }
            screen: { menu: [submenu: { label: More, items: [choice: { bind: pick, choices: [One, "{second}", "{x}"] }] }] }
            """);
        using var rig = file.OnCharacters();
        rig.Play("enter,enter,cw");
        rig.AssertRows("More", ">              [Two]", " ← Up");

        file.Set("up", "Hoch");
        file.Set("second", "Zwei");
        rig.AssertRows("More", ">             [Zwei]", " ← Hoch");
        rig.Turn(+1);

        rig.AssertShows("[{x}]");
    }

    [Theory]
    [InlineData("culture: klingon", "Unknown culture 'klingon'")]
    [InlineData("translations: { de: { A: B } }", "Name the value that chooses")]
    [InlineData("language: lang", "needs 'translations'")]
    [InlineData("translations: { Target: { de: Ziel } }\nlanguage: lang", "the code of a language")]
    [InlineData("translations: { de: { \"{t}\": \"{lang}\" } }\nlanguage: lang", "has no value 'lang'")]
    public void A_mistake_names_its_cause(string lines, string cause) =>
        Assert.Contains(cause, Sample.ErrorOf($"screen: spacer\nvalues: {{ lang: en, t: 1 }}\n{lines}"));
}
