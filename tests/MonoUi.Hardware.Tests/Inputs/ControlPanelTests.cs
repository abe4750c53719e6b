using Microsoft.Extensions.Time.Testing;
using MonoUi.Controllers;
using MonoUi.Emulation;
using MonoUi.Hardware.Boards;
using MonoUi.Hardware.Inputs;
using MonoUi.Hardware.Tests.Doubles;
using MonoUi.Hardware.Wirings;
using MonoUi.Input;
using MonoUi.Menus;

namespace MonoUi.Hardware.Tests.Inputs;

public sealed class ControlPanelTests : IDisposable
{
    private const int A = 17;
    private const int B = 27;
    private const int Switch = 22;

    private static readonly KeypadWiring Keypad =
        new([5, 6], [12, 13, 16], [[Key.Up, Key.Down, null], [Key.Left, Key.Right, Key.Enter]]);

    private readonly FakeBoard _board = new();
    private readonly KeyLog _keys = new();
    private readonly bool?[] _contacts = new bool?[FakeBoard.PinCount];
    private readonly HashSet<(int Row, int Column)> _closed = [];
    private readonly Random _random = new(27);
    private ControlPanel? _panel;
    private IKeySink? _sink;
    private int _edges;

    public void Dispose() => _panel?.Dispose();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_bouncing_button_is_held_once_and_released_once(bool activeHigh)
    {
        Open(new ButtonWiring(Switch, Key.Back) { ActiveHigh = activeHigh });

        Bounce(Switch, activeHigh);
        Run(20);
        Assert.Equal(["+Back"], _keys.Events);
        Bounce(Switch, null);
        Run(20);
        Assert.Equal(["+Back", "-Back"], _keys.Events);
    }

    [Fact]
    public void A_spike_of_noise_is_no_press()
    {
        Open(new ButtonWiring(Switch, Key.Enter));
        _contacts[Switch] = false;
        Run(5);
        _contacts[Switch] = null;
        Run(50);
        Assert.Empty(_keys.Events);
    }

    [Theory]
    [InlineData(4)]
    [InlineData(2)]
    public void Ten_bouncy_detents_each_way_give_ten_keys_each_way(int steps)
    {
        Open(new EncoderWiring(A, B) { StepsPerDetent = steps });
        Turn(10 * steps);
        Turn(-10 * steps);
        Assert.Equal([.. Enumerable.Repeat("Clockwise", 10), .. Enumerable.Repeat("CounterClockwise", 10)], _keys.Events);
    }

    [Fact]
    public void A_knob_that_outruns_the_samples_loses_no_detent()
    {
        Open(new EncoderWiring(A, B));
        foreach (var edges in new[] { 1, 2, 2, 1, 2, 2, 2 })
        {
            _edges -= edges;
            (_contacts[A], _contacts[B]) = Contacts();
            Run(1);
        }

        Assert.Equal(Enumerable.Repeat("CounterClockwise", 3), _keys.Events);
    }

    [Fact]
    public void A_knob_that_starts_between_detents_counts_from_the_next_one()
    {
        _edges = 3;
        (_contacts[A], _contacts[B]) = Contacts();
        Open(new EncoderWiring(A, B));
        Turn(1 + 4);
        Turn(-4);
        Assert.Equal(["Clockwise", "CounterClockwise"], _keys.Events);
    }

    [Theory]
    [InlineData(-2)]
    [InlineData(2)]
    public void Half_a_detent_and_a_press_give_only_enter_wherever_the_knob_then_falls(int rest)
    {
        Open(new EncoderWiring(A, B) { Switch = Switch });
        Turn(2);
        _contacts[Switch] = false;
        Turn(rest);
        Run(20);
        _contacts[Switch] = null;
        Run(20);
        Turn(4);
        Assert.Equal(["+Enter", "-Enter", "Clockwise"], _keys.Events);
    }

    [Fact]
    public void A_press_that_nudges_the_knob_activates_the_highlighted_item()
    {
        var chosen = new List<string>();
        var items = new[] { "Pump", "Fan", "Light" }.Select(name => new ActionItem(name, () => chosen.Add(name)));
        using var ui = new Ui(new EmulatedModule(ModuleCatalog.Hd44780).Display, new Menu(items), time: new FakeTimeProvider());
        _sink = ui;
        Open(new EncoderWiring(A, B) { Switch = Switch });
        Turn(4 + 2);

        _contacts[Switch] = false;
        Turn(2);
        Run(20);
        _contacts[Switch] = null;
        Run(20);
        ui.Update();

        Assert.Equal(["Fan"], chosen);
    }

    [Fact]
    public void A_keypad_tells_its_keys_apart_and_never_drives_a_row_high()
    {
        _board.PinChanged = pin => Assert.NotEqual(true, _board.Driven(pin));
        Open(Keypad);
        foreach (var key in new[] { (0, 1), (1, 0), (0, 2), (1, 2) })
        {
            _closed.Add(key);
            Run(20);
            _closed.Clear();
            Run(20);
        }

        Assert.Equal(["+Down", "-Down", "+Left", "-Left", "+Enter", "-Enter"], _keys.Events);
    }

    [Fact]
    public void Three_keys_of_a_rectangle_do_not_press_the_fourth()
    {
        Open(Keypad);
        foreach (var key in new[] { (0, 0), (0, 1), (1, 0) })
        {
            _closed.Add(key);
            Run(20);
        }

        Assert.Equal(["+Up", "+Down"], _keys.Events);
    }

    [Fact]
    public void Sampling_allocates_nothing()
    {
        Open(new EncoderWiring(A, B) { Switch = Switch }, Keypad);
        _board.Sense = _ => null;
        Assert.Equal(0, Allocations.Of(() => _panel!.Sample()));
    }

    private void Open(params InputWiring[] controls)
    {
        _board.Sense = pin => Array.IndexOf([.. Keypad.Columns], pin) is >= 0 and var column
            ? SenseColumn(column)
            : _contacts[pin];
        _panel = new ControlPanel(new PinLease(_board), _board.Clock, controls, _sink ?? _keys);
        Run(1);
    }

    // With no diodes, a column is low if any chain of closed switches leads from it to a low row.
    private bool? SenseColumn(int column)
    {
        var joined = _closed.Where(key => key.Column == column).ToHashSet();
        for (var hop = 0; hop < _closed.Count; hop++)
        {
            joined.UnionWith([.. _closed.Where(key => joined.Any(other => other.Row == key.Row || other.Column == key.Column))]);
        }

        return joined.Any(key => _board.Driven(Keypad.Rows[key.Row]) == false) ? false : null;
    }

    // Clockwise from a detent: A closes, B closes, A opens, B opens.
    private (bool? A, bool? B) Contacts() => ((_edges & 3) is 1 or 2 ? false : null, (_edges & 3) is 2 or 3 ? false : null);

    private void Turn(int edges)
    {
        for (var edge = 0; edge < Math.Abs(edges); edge++)
        {
            _edges += Math.Sign(edges);
            var (a, b) = Contacts();
            Bounce(a != _contacts[A] ? A : B, a != _contacts[A] ? a : b);
        }
    }

    private void Bounce(int pin, bool? level)
    {
        var before = _contacts[pin];
        for (var left = 2 * _random.Next(1, 4); left >= 0; left--)
        {
            _contacts[pin] = left % 2 == 0 ? level : before;
            Run(1);
        }
    }

    private void Run(int milliseconds)
    {
        for (var tick = 0; tick < milliseconds; tick++)
        {
            _board.Clock.Advance(1_000_000);
            _panel!.Sample();
        }
    }
}
