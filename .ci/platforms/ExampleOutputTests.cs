using System.Runtime.InteropServices;
using Microsoft.Extensions.Time.Testing;
using MonoUi.Emulation;
using MonoUi.Imaging;
using MonoUi.Input;
using MonoUi.Screens;

namespace MonoUi.Platform.Tests;

/// <summary>Writes pictures and traces to the folder MONOUI_OUTPUT, for the script to compare with those of x64.</summary>
public sealed class ExampleOutputTests
{
    private static readonly Key[] Keys = [Key.Down, Key.Down, Key.Enter, Key.Up, Key.Enter, Key.Right, Key.Down, Key.Back];

    [Fact]
    public void The_process_runs_where_the_script_means_it_to() => Assert.Equal(
        Environment.GetEnvironmentVariable("MONOUI_PLATFORM"),
        $"{RuntimeInformation.RuntimeIdentifier} net{Environment.Version.Major}.0");

    [Theory]
    [InlineData("thermostat", null, PictureStyle.Dots)]
    [InlineData("charts", "ks0108", PictureStyle.Glass)]
    [InlineData("instruments", "t6963c", PictureStyle.Dots)]
    [InlineData("pictures", "st7586s", PictureStyle.Dots)]
    public void An_example_runs_on_one_controller_or_on_all(string name, string? alias, PictureStyle style)
    {
        var modules = ModuleRegistry.Modules.Where(module => alias is null || module.Alias == alias);
        foreach (var module in modules.DistinctBy(module => module.Controller.Name))
        {
            var stem = Path.Combine(Environment.GetEnvironmentVariable("MONOUI_OUTPUT") ?? "", $"{name}-{module}");
            using var trace = new StreamWriter($"{stem}.trace") { NewLine = "\n" };
            var lcd = new EmulatedModule(module, new EmulationOptions { Trace = trace });
            var time = new FakeTimeProvider();
            using var ui = ScreenFile.Load(Repository.PathOf($"examples/screens/{name}.yaml")).Show(lcd.Display, time);
            ui.Update();
            foreach (var key in Keys)
            {
                ui.Press(key);
                time.Advance(TimeSpan.FromMilliseconds(300));
                ui.Update();
            }

            lcd.SavePng($"{stem}.png", new PictureOptions { Style = style });
            Assert.Empty(lcd.Violations);
        }
    }
}
