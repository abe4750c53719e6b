using System.Collections.ObjectModel;
using System.ComponentModel;
using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;
using MonoUi.Controllers;
using MonoUi.Input;
using MonoUi.Languages;
using MonoUi.Layout;
using MonoUi.Menus;
using MonoUi.Testing;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Tests.Values;

public sealed partial class BindingTests
{
    private readonly Amplifier _amplifier = new();

    [Fact]
    public void A_property_binds_both_ways_and_shows_what_the_view_model_made_of_an_edit()
    {
        using var rig = Show(new Menu(new NumberItem("Vol", _amplifier.Bind(a => a.Volume, (a, volume) => a.Volume = volume))));

        _amplifier.Volume = 9;
        rig.AssertRows(">Vol       9");
        rig.Play("enter,cw*5,enter");

        rig.AssertRows(">Vol      11");
        Assert.Equal(11, _amplifier.Volume);
    }

    [Fact]
    public void A_view_model_has_a_handler_only_while_its_screen_is_open()
    {
        var source = new CountingSource();
        using var rig = Show(new Label("Home"));

        rig.Ui.Push(new Label($"{source.Bind(s => s.Handlers)}"));
        rig.AssertRows("1");
        rig.Ui.Pop();

        Assert.Equal(0, source.Handlers);
    }

    [Fact]
    public void A_command_enables_its_item_and_its_button()
    {
        using var rig = Show(new Column(
            new Menu(new ActionItem("Down", _amplifier.LowerCommand, 2)), new Button("Down", _amplifier.LowerCommand, 1)));
        rig.AssertRows(" (Down)", "(Down)");

        _amplifier.Volume = 4;
        rig.Press(Key.Enter, Key.Enter, Key.Enter);

        Assert.Equal(0, _amplifier.Volume);
        rig.AssertRows(">(Down)", "(Down)");
    }

    [Fact]
    public void An_async_command_resumes_on_the_loop_and_its_failure_is_reported()
    {
        var (gate, log) = (new TaskCompletionSource(), new List<object>());
        var command = new AsyncRelayCommand(async () =>
        {
            await gate.Task;
            log.Add(Environment.CurrentManagedThreadId);
            throw new IOException("offline");
        });
        using var rig = Show(new Menu(new ActionItem("Sync", command), new LabelItem("Next")));
        rig.Ui.ActionFailed += error => log.Add(error.Message);
        rig.Press(Key.Enter);
        rig.AssertRows(">(Sync)", " Next");

        ThreadPool.QueueUserWorkItem(_ => gate.SetResult());
        rig.WaitUntil(() => log.Count == 2);

        Assert.Equal([Environment.CurrentManagedThreadId, "offline"], log);
        rig.AssertRows(">Sync", " Next");
    }

    [Fact]
    public void An_observable_is_followed_while_its_screen_is_closed_too()
    {
        var (sensor, errors) = (new Sensor(), new List<Exception>());
        var screen = new Label($"{sensor.ToValue(double.NaN, errors.Add)}");
        using var rig = Show(new Label("Home"));
        rig.Ui.Push(screen);
        rig.AssertRows("--");
        rig.Ui.Pop();

        sensor.Observer!.OnNext(21.5);
        sensor.Observer.OnError(new IOException());
        rig.Ui.Push(screen);

        rig.AssertRows("21.5");
        Assert.Single(errors);
    }

    [Fact]
    public void A_steady_update_with_bindings_a_list_translations_and_sleep_allocates_nothing()
    {
        var source = new CountingSource();
        var (number, isOn) = (source.Bind(s => s.Number), new Value<bool>(true));
        var albums = new ObservableCollection<string>(["A", "B", "C"]);
        using var rig = new TestRig(ModuleCatalog.Ks0108, new Column(
            new Label($"Level {Value.Combine(number, number.Map(n => n / 2.0), (a, b) => a + b):0.0} {isOn}"),
            new Menu("Albums", new LiveList<string>(albums, name => name))));
        rig.Ui.Translations = new Translations("en", "de") { { "Level {0} {1}", "Pegel {0} {1}" } };
        rig.Ui.Translations.Selected.Current = "de";
        rig.Ui.Sleep = new SleepOptions(TimeSpan.FromMinutes(1));
        rig.Ui.ActionFailed += _ => { };

        Assert.Equal(0, Allocations.Of(() =>
        {
            source.Count();
            rig.Ui.Press(Key.Clockwise);
            rig.Ui.Update();
        }));
        rig.AssertShows("Pegel");
    }

    private static TestRig Show(Widget screen) => TestRig.Characters(12, 2, screen);

    private sealed partial class Amplifier : ObservableObject
    {
        [ObservableProperty]
        [NotifyCanExecuteChangedFor(nameof(LowerCommand))]
        public partial int Volume { get; set; }

        private bool CanLower => Volume > 0;

        [RelayCommand(CanExecute = nameof(CanLower))]
        private void Lower(int steps) => Volume -= steps;

        partial void OnVolumeChanged(int value) => Volume = Math.Min(value, 11);
    }

    private sealed class CountingSource : INotifyPropertyChanged
    {
        private static readonly PropertyChangedEventArgs Any = new(null);

        public event PropertyChangedEventHandler? PropertyChanged;

        public int Number { get; private set; }

        public int Handlers => PropertyChanged?.GetInvocationList().Length ?? 0;

        public void Count()
        {
            Number = (Number + 1) % 10;
            PropertyChanged?.Invoke(this, Any);
        }
    }

    private sealed class Sensor : IObservable<double>, IDisposable
    {
        public IObserver<double>? Observer { get; private set; }

        public IDisposable Subscribe(IObserver<double> observer)
        {
            Observer = observer;
            return this;
        }

        public void Dispose() => Observer = null;
    }
}
