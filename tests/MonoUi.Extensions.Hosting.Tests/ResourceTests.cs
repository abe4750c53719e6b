using System.Globalization;
using System.Resources;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Localization;
using MonoUi.Controllers;
using MonoUi.Emulation;
using MonoUi.Languages;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Extensions.Hosting.Tests;

public sealed class ResourceTests
{
    private const string Project = "MonoUi.Extensions.Hosting.Tests";

    [Fact]
    public void These_tests_run_without_icu() => Assert.Throws<CultureNotFoundException>(() => new CultureInfo("de"));

    [Fact]
    public void Texts_come_from_resx_files()
    {
        var resources = new ResourceManager($"{Project}.Strings", typeof(ResourceTests).Assembly);

        Assert.Equal("Pegel 1,5 V", ShowInGerman(new Translations(resources.GetString, "en", "de-DE")));
    }

    [Fact]
    public void Texts_come_from_a_string_localizer()
    {
        using var services = new ServiceCollection().AddLogging().AddLocalization().BuildServiceProvider();
        var localizer = services.GetRequiredService<IStringLocalizerFactory>().Create("Strings", Project);

        Assert.Equal("Pegel 1,5 V", ShowInGerman(localizer.ToTranslations("en", "de-DE")));
    }

    private static string ShowInGerman(Translations texts)
    {
        var lcd = new EmulatedModule(ModuleCatalog.Hd44780);
        using var ui = new Ui(lcd.Display, new Label($"Level {new Value<double>(1.5):0.0} V")) { Translations = texts };
        ui.Update();
        texts.Selected.Current = "de-DE";
        ui.Update();
        return lcd.ReadRows()[0].TrimEnd();
    }
}
