using System.Diagnostics.CodeAnalysis;
using Microsoft.Extensions.Time.Testing;
using MonoUi.Cli.Preview.Drafts;
using MonoUi.Cli.Preview.Notices;
using MonoUi.Controllers.Modules;
using MonoUi.Displays;
using MonoUi.Imaging;
using MonoUi.Input;
using MonoUi.Screens;

namespace MonoUi.Cli.Preview.Stations;

/// <summary>Runs a draft on several modules in step, and posts what changes. Any thread may call it.</summary>
internal sealed class Workbench
{
    private readonly Lock _gate = new();
    private readonly Station[] _stations;
    private readonly NoticeBoard _board;
    private readonly Journal _journal;
    private readonly TimeProvider _time;

    // It stands still during a step, so that no module takes for a long press what another takes for a short one.
    private readonly FakeTimeProvider _sharedTime = new();
    private long _latestStep;
    private Draft _draft;
    private ValuePanel _values;
    private string _screen;
    private Mistake? _mistake;

    /// <exception cref="Diagnostics.InvalidInputException">The draft has no such screen, or cannot be shown.</exception>
    public Workbench(IReadOnlyList<LcdModule> modules, Draft draft, string? screen, NoticeBoard board, TimeProvider time)
    {
        (_board, _time, _latestStep) = (board, time, time.GetTimestamp());
        _journal = new Journal(modules.Count, time);
        _stations = [.. modules.Select(CreateStation)];
        Show(draft, screen ?? draft.ScreenNames[0]);
        Tick();
    }

    public void Tick() => Step(() => { });

    public void Press(Key key) => Step(ui => ui.Press(key));

    public void Hold(Key key) => Step(ui => ui.Hold(key));

    public void Release(Key key) => Step(ui => ui.Release(key));

    public void Set(string name, string text) => Step(() => _values.Set(name, text));

    public void ResetValues() => Step(() => _values.Reset());

    public void RestartRecording() => Step(() => Array.ForEach(_stations, station => station.Recording.Restart()));

    /// <summary>Opens a screen, now and after each reload. A name that a reload has just removed is ignored.</summary>
    public void Open(string screen) => Step(() =>
    {
        if (!_draft.ScreenNames.Contains(screen))
        {
            return;
        }

        foreach (var (station, file) in _stations.Zip(_draft.Copies))
        {
            if (station.Ui is { } ui)
            {
                file.Open(ui, file.ScreenNames[0]);
                file.Open(ui, screen);
            }
        }

        _screen = screen;
        PostFile();
    });

    /// <summary>Replaces the draft. If this throws, the earlier one runs on.</summary>
    public void Load(Draft draft) => Step(() =>
    {
        draft.KeepValuesOf(_draft);
        Show(draft, draft.ScreenNames.Contains(_screen) ? _screen : draft.ScreenNames[0]);
        _journal.Add("reload", draft.Name);
    });

    public void Report(Mistake mistake) => Step(() => PostMistake(mistake));

    /// <summary>The latest frames of a module, to be painted on the caller's thread.</summary>
    public GifRecorder CopyRecording(int module)
    {
        lock (_gate)
        {
            return _stations[module].Recording.ToGif();
        }
    }

    private Station CreateStation(LcdModule module, int index)
    {
        var station = new Station(module, index);
        if (station.Display is ICharacterDisplay characters)
        {
            characters.CharacterSubstituted += change =>
                _journal.Add("warning", $"'{change.Wanted}' shows as '{change.Shown}'", module.PartNumber);
        }

        return station;
    }

    [MemberNotNull(nameof(_draft), nameof(_values), nameof(_screen))]
    private void Show(Draft draft, string screen)
    {
        var started = _stations.Zip(draft.Copies, (station, file) => (station, Start(file, station, screen))).ToList();
        foreach (var (station, ui) in started)
        {
            station.Ui = ui;
        }

        foreach (var warning in draft.Warnings)
        {
            _journal.Add("warning", warning);
        }

        (_draft, _values, _screen, _mistake) = (draft, new ValuePanel(draft), screen, null);
        PostFile();
    }

    private Ui Start(ScreenFile file, Station station, string screen)
    {
        var ui = file.Show(station.Display, _sharedTime);
        var module = station.Module.PartNumber;
        file.Open(ui, screen);
        file.ActionInvoked += action => _journal.Add("action", action, module);
        ui.GlyphMissing += character => _journal.Add("warning", Rendering.GlyphWarnings.Describe(character), module);
        ui.Edited += value =>
        {
            foreach (var (name, _) in file.Values.Where(named => named.Value == value))
            {
                _journal.Add("edit", $"{name} = {value}", module);
            }
        };
        return ui;
    }

    private void Step(Action<Ui> change) => Step(() =>
    {
        foreach (var ui in _stations.Select(station => station.Ui).OfType<Ui>())
        {
            change(ui);
        }
    });

    private void Step(Action change)
    {
        lock (_gate)
        {
            CatchUp();
            change();
            Notice?[] notices = [.. _stations.Select(Update), _values.Flush(), _journal.Flush()];
            _board.Post([.. notices.OfType<Notice>()]);
        }
    }

    private void CatchUp()
    {
        var now = _time.GetTimestamp();
        var passed = _time.GetElapsedTime(_latestStep, now);
        _latestStep = now;
        _sharedTime.Advance(passed);
        foreach (var station in _stations)
        {
            station.Recording.Pass(passed);
        }
    }

    private ModuleNotice? Update(Station station)
    {
        try
        {
            return station.Update();
        }
        catch (Exception error) when (station.Ui is not null)
        {
            // The module keeps its last picture until the next save.
            station.Ui = null;
            PostMistake(Mistake.Of(error, _draft.Text), station.Module.PartNumber);
            return null;
        }
    }

    private void PostMistake(Mistake mistake, string? module = null)
    {
        _mistake = mistake;
        _journal.Add("mistake", mistake.Message, module);
        PostFile();
    }

    private void PostFile() =>
        _board.Post([new FileNotice(_draft.Name, _draft.ScreenNames, _screen, _stations.Length, _mistake)]);
}
