using System.Globalization;
using System.Text;
using MonoUi.Controllers;
using MonoUi.Diagnostics;
using MonoUi.Input;
using MonoUi.Languages;
using MonoUi.Layout;
using MonoUi.Menus;
using MonoUi.Testing;
using MonoUi.Text;
using MonoUi.Themes;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Tests.Languages;

public sealed class TranslationTests
{
    private readonly Value<double> _volts = new(12.5);

    private readonly Translations _texts = new("en", "de")
    {
        { "Setup", "Optionen" },
        { "Speed", "Tempo" },
        { "rpm", "U/min" },
        { "Day", "Tag" },
        { "Monday", "Montag" },
        { "Tuesday", "Dienstag" },
        { "Level {0} of {1}", "{1}: Pegel {0:0.00}" },
        { "Hi {0}", "Hallo {0}" },
    };

    public static TheoryData<string> Codes =>
        ["cs", "da", "de", "es", "fi", "fr", "it", "nb", "nl", "pl", "pt", "ru", "sv", "tr", "uk"];

    [Fact]
    public void A_menu_changes_language_in_the_middle_of_an_edit_and_keeps_its_place()
    {
        var day = new ChoiceItem<DayOfWeek>("Day", new(DayOfWeek.Monday), DayOfWeek.Monday, DayOfWeek.Tuesday);
        using var rig = Show(new Menu(new Submenu("Setup", new NumberItem("Speed", _volts) { Unit = "rpm" }, day)));
        rig.Play("enter,cw,enter,cw");
        rig.AssertRows("Setup", " Speed      12.5 rpm", ">Day       [Tuesday]", " ← Back");

        _texts.Selected.Current = "de";
        rig.AssertRows("Optionen", " Tempo    12,5 U/min", ">Tag      [Dienstag]", " ← Zurück");
        _texts.Selected.Current = "en";

        rig.AssertRows("Setup", " Speed      12.5 rpm", ">Day       [Tuesday]", " ← Back");
    }

    [Fact]
    public void A_translation_may_reorder_and_reformat_values_and_data_stays_as_it_is()
    {
        var name = new Value<string>("Speed");
        using var rig = Show(new Column(new Label($"Level {_volts:0.0} of {3}"), new Label($"{name} {name:translate}")));

        _texts.Selected.Current = "de-AT";
        _volts.Current = 9;

        rig.AssertRows("3: Pegel 9,00", "Speed Tempo");
        Assert.Equal("Hallo 1,5", _texts.Format("Hi {0}", 1.5));
    }

    [Fact]
    public void Covered_screens_tabs_and_dialogs_follow_too()
    {
        using var rig = Show(new Tabs(new Tab("Setup", new Label("Speed")), new Tab("Day", new Label(""))));
        rig.Ui.Push(new Label("Other"));

        rig.Ui.Confirm("Day", () => { });
        rig.Update();

        _texts.Selected.Current = "de";
        rig.AssertRows("", "        Tag", "    >Nein< [Ja]");
        rig.Press(Key.Home);

        rig.AssertRows(">Optionen<Tag", "Tempo");
    }

    [Theory]
    [InlineData("de-DE", "14.03.2026", "Sa 14 Mär", "1.234,5")]
    [InlineData("de-CH", "14.03.2026", "Sa 14 Mär", "1'234.5")]
    [InlineData("en-US", "03/14/2026", "Sat 14 Mar", "1,234.5")]
    [InlineData("fr", "14/03/2026", "sam 14 mars", "1 234,5")]
    [InlineData("sv_SE", "2026-03-14", "lör 14 mar", "1 234,5")]
    public void A_culture_gives_the_order_of_dates_their_names_and_the_marks_in_numbers(
        string code, string date, string named, string number)
    {
        var day = new Value<DateOnly>(new DateOnly(2026, 3, 14));
        var screen = new Column(
            new Label($"{day}\n{day:ddd d MMM}\n{new Value<double>(1234.5):N1}"), new Menu(new DateItem("", day)));

        using var rig = TestRig.Characters(12, 4, screen, new Theme { Culture = Language.Find(code).Culture });

        rig.AssertRows(date, named, number, $"> {date}");
    }

    [Fact]
    public void The_theme_changes_while_running_as_if_it_had_been_there_from_the_start()
    {
        static Menu Screen() => new("Setup", new LabelItem("A"), new LabelItem("B"), new ToggleItem("C", new(true)));
        using var changed = new TestRig(ModuleCatalog.Ks0108, Screen());
        using var fresh = new TestRig(ModuleCatalog.Ks0108, Screen(), Theme.Compact);
        changed.Turn(+2);
        fresh.Turn(+2);

        changed.Ui.Theme = Theme.Compact;

        Assert.Equal(fresh.CaptureGlass().ToTextArt(), changed.CaptureGlass().ToTextArt());
    }

    [Fact]
    public void Texts_may_come_from_a_lookup_which_runs_in_the_wanted_culture()
    {
        var texts = new Translations(
            (text, culture) => $"{text} {culture.Name} {CultureInfo.CurrentUICulture.Parent}", "en", "pt-BR");
        using var rig = TestRig.Characters(20, 1, new Label("Hi"));

        rig.Ui.Translations = texts;
        texts.Selected.Current = "pt-BR";

        rig.AssertRows("Hi pt-BR pt");
    }

    [Theory]
    [MemberData(nameof(Codes))]
    public void Each_language_has_all_its_words_and_our_fonts_have_their_letters(string code)
    {
        var language = Language.Find(code);
        var dates = language.Culture.DateTimeFormat;
        string[] words = [.. language.Wording.Words, .. dates.MonthNames, .. dates.DayNames, Language.NameOf(code)];

        Assert.NotEqual("Back", language.Wording.Back);
        Assert.Equal(",", language.Culture.NumberFormat.NumberDecimalSeparator);
        Assert.DoesNotContain(string.Concat(words).EnumerateRunes(), IsMissing);

        static bool IsMissing(Rune letter) => !Fonts.Text.Contains(letter) || !Fonts.Fixed.Contains(letter);
    }

    [Fact]
    public void Mistakes_are_refused_where_they_are_written()
    {
        Assert.Contains("fewer values", Assert.Throws<ArgumentException>(() => _texts.Add("Now {0}", "Jetzt {1}")).Message);
        Assert.Contains("already", Assert.Throws<ArgumentException>(() => _texts.Add("Day", "Tag")).Message);
        Assert.Contains("more translations", Assert.Throws<ArgumentException>(() => _texts.Add("A", "B", "C")).Message);
        Assert.Contains("Unknown culture 'german'", Assert.Throws<InvalidInputException>(() => Language.Find("german")).Message);
    }

    private TestRig Show(Widget screen)
    {
        var rig = TestRig.Characters(20, 4, screen);
        rig.Ui.Translations = _texts;
        return rig;
    }
}
