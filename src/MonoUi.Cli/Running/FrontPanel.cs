using MonoUi.Cli.Rendering;
using MonoUi.Cli.Shell;
using MonoUi.Displays;
using MonoUi.Screens;
using MonoUi.Settings;

namespace MonoUi.Cli.Running;

/// <summary>A screen file on a display, between a script's two pipes.</summary>
internal sealed class FrontPanel : IDisposable
{
    private readonly ScreenFile _file;
    private readonly Terminal _terminal;
    private readonly EventWriter _events;
    private SettingsFile? _settings;

    public FrontPanel(ScreenFile file, IDisplay display, Terminal terminal)
    {
        (_file, _terminal, _events) = (file, terminal, new EventWriter(terminal.Out));
        Ui = file.Show(display);
        new GlyphWarnings(terminal).Watch(Ui);
        file.ActionInvoked += _events.WriteAction;
        Ui.Edited += value =>
        {
            foreach (var name in file.Values.Keys.Where(name => file.Values[name] == value))
            {
                _events.WriteEdit(name, value);
            }
        };
    }

    public Ui Ui { get; }

    /// <summary>Whether it runs on when standard input has ended.</summary>
    public bool Stays { get; set; }

    /// <summary>Loads the settings and saves them from then on. The script hears of each restored value as of an edit.</summary>
    public void KeepSettings(string path)
    {
        var defaults = _file.Values.ToDictionary(entry => entry.Key, entry => entry.Value.ToString());
        _settings = _file.CreateSettings(path);
        _settings.SaveFailed += error => _terminal.Warn($"The settings are not saved. {error.Message}");
        foreach (var dropped in _settings.Load())
        {
            _terminal.Warn(dropped);
        }

        foreach (var (name, value) in _file.Values.Where(entry => entry.Value.ToString() != defaults[entry.Key]))
        {
            _events.WriteEdit(name, value);
        }
    }

    /// <summary>Runs until it is cancelled or the input ends. Only a failure of the first frame ends it sooner.</summary>
    public void Run(CancellationToken cancellation)
    {
        Ui.Update();
        WarnOncePerOutage();
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var reader = new ScriptReader(_file, Ui, _events, stop.Token);
        var lines = Tty.IsInputOf(_terminal)
            ? new LineEditor(_terminal.Error, Ui).Lines(() => Console.ReadKey(intercept: true))
            : ScriptReader.Lines(_terminal.In);

        // A read from standard input cannot be cancelled, so its thread is left behind if the loop ends first.
        var input = Task.Factory.StartNew(
            () => reader.Run(lines, _terminal), stop.Token, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        var loop = Task.Run(() => Ui.RunAsync(stop.Token), CancellationToken.None);
        if (Task.WaitAny([loop, input], CancellationToken.None) == 1 && Stays && !input.IsFaulted)
        {
            Task.WaitAny([loop], CancellationToken.None);
        }

        stop.Cancel();
        loop.GetAwaiter().GetResult();
        if (input.IsFaulted)
        {
            input.GetAwaiter().GetResult();
        }
    }

    public void Dispose()
    {
        _settings?.Dispose();
        Ui.Dispose();
    }

    private void WarnOncePerOutage()
    {
        var isFailing = false;
        Ui.FrameShown += () => isFailing = false;
        Ui.DisplayFailed += error =>
        {
            if (!isFailing)
            {
                isFailing = true;
                _terminal.Warn($"{error.Message} MonoUi keeps trying.");
            }
        };
    }
}
