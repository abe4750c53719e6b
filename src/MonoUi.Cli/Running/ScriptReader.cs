using System.Globalization;
using System.Text;
using MonoUi.Cli.Shell;
using MonoUi.Common;
using MonoUi.Common.Playback;
using MonoUi.Common.Yaml;
using MonoUi.Diagnostics;
using MonoUi.Screens;

namespace MonoUi.Cli.Running;

/// <summary>Carries out the lines of standard input in order, off the loop's thread. A bad one is reported and skipped.</summary>
internal sealed class ScriptReader(ScreenFile file, Ui ui, EventWriter events, CancellationToken cancellation)
{
    public const int LongestLine = 1 << 16;

    private static readonly string[] Directives =
        [":keys", ":screen", ":toast", ":backlight", ":close", ":list", ":type", ":sleep", ":wake", .. DialogDirectives.Names];

    /// <summary>Each line as soon as it ends. Of an endless one, only enough is kept to refuse it.</summary>
    public static IEnumerable<string> Lines(TextReader input)
    {
        var line = new StringBuilder();
        for (int letter; (letter = input.Read()) >= 0 || line.Length > 0;)
        {
            if (letter is '\n' or < 0)
            {
                yield return line.ToString().TrimStart('\uFEFF').TrimEnd('\r');
                line.Clear();
            }
            else if (line.Length <= LongestLine)
            {
                line.Append((char)letter);
            }
        }
    }

    public void Run(IEnumerable<string> lines, Terminal terminal)
    {
        var number = 0L;
        foreach (var line in lines.TakeWhile(_ => !cancellation.IsCancellationRequested))
        {
            number++;
            try
            {
                CarryOut(line);
            }
            catch (Exception error) when (error is InvalidInputException or IOException)
            {
                terminal.Warn(string.Create(CultureInfo.InvariantCulture, $"stdin:{number}: {error.Message}"));
            }
        }
    }

    private void CarryOut(string line)
    {
        if (line.Length > LongestLine)
        {
            throw new InvalidInputException($"The line is over the limit of {LongestLine} characters.");
        }

        switch (line.Trim())
        {
            case "" or ['#', ..]:
                break;
            case [':', ..] directive:
                var words = directive.Split([' ', '\t'], 2, StringSplitOptions.TrimEntries);
                Direct(words[0].ToLowerInvariant(), words.ElementAtOrDefault(1) ?? "");
                break;
            case var _ when line.Split('=', 2) is [var name, var text]:
                // 'name = text' pads both sides; in 'name= text' the space belongs to the text.
                file.Set(name.Trim(), name.EndsWith(' ') ? text.TrimStart(' ') : text);
                break;
            default:
                throw new InvalidInputException(
                    $"{Spelling.Quote(line)} is neither NAME=VALUE nor one of {string.Join(", ", Directives)}.");
        }
    }

    private void Direct(string directive, string argument)
    {
        switch (directive)
        {
            case ":keys" or ":key":
                var steps = KeyScript.Parse([argument]);

                // A key acts on what is shown, so the lines before it must have reached the display.
                InOneUpdate(() => { });
                steps.ForEach(Play);
                break;
            case ":screen":
                InOneUpdate(() => file.Open(ui, argument));
                break;
            case ":toast":
                InOneUpdate(() => ui.Toast(argument));
                break;
            case ":backlight":
                var level = new YamlScalar(default, argument, isQuoted: false);
                var brightness = level.ToBool() is { } isOn ? (isOn ? 1 : 0) : level.AsDouble();
                InOneUpdate(() => SetBacklight(brightness));
                break;
            case ":close":
                InOneUpdate(() => file.Close(ui, argument));
                break;
            case ":list":
                var parts = argument.Split([' ', '\t'], 2, StringSplitOptions.TrimEntries);
                file.SetRows(parts[0], parts.ElementAtOrDefault(1) ?? "[]");
                break;
            case ":type":
                InOneUpdate(() => ui.Type(argument));
                break;
            case ":sleep":
                InOneUpdate(ui.SleepNow);
                break;
            case ":wake":
                InOneUpdate(ui.Wake);
                break;
            case var _ when DialogDirectives.Names.Contains(directive):
                InOneUpdate(() => new DialogDirectives(ui, events).Ask(directive, argument));
                break;
            default:
                throw new InvalidInputException(Spelling.Unknown("directive", directive, Directives));
        }
    }

    // Where the file has 'sleep', a dark panel is asleep, so that the next key lights it rather than acting unseen.
    private void SetBacklight(double brightness)
    {
        if (ui.Sleep is not null && brightness <= 0)
        {
            ui.SleepNow();
            return;
        }

        ui.Brightness.Current = brightness;
        ui.Wake();
    }

    private void Play(KeyScript.Step step)
    {
        if (step.Key is not { } key)
        {
            Pause(step.Duration);
        }
        else if (step.Duration == TimeSpan.Zero)
        {
            InOneUpdate(() => ui.Press(key));
        }
        else
        {
            InOneUpdate(() => ui.Hold(key));
            Pause(step.Duration);
            InOneUpdate(() => ui.Release(key));
        }
    }

    private void Pause(TimeSpan duration) => Task.Delay(duration, cancellation).GetAwaiter().GetResult();

    /// <summary>Returns once the update that ran the action is over, so that no later line overtakes it.</summary>
    private void InOneUpdate(Action action)
    {
        var done = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        ui.Post(() =>
        {
            try
            {
                action();
                ui.Post(done.SetResult);
            }
            catch (Exception error) when (error is InvalidInputException or IOException)
            {
                done.SetException(error);
            }
        });
        done.Task.WaitAsync(cancellation).GetAwaiter().GetResult();
    }
}
