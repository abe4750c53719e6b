using System.Runtime.CompilerServices;
using MonoUi.Input;
using MonoUi.Layout;
using MonoUi.Menus;
using MonoUi.Testing;
using MonoUi.Themes;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Tests.Values;

public sealed class DerivedValueTests
{
    private readonly Value<int> _level = new(1);
    private int _calls;

    [Fact]
    public void Closed_screens_leave_no_lambda_to_run()
    {
        using var rig = TestRig.Characters(8, 1, new Label("Home"));
        for (var count = 0; count < 10_000; count++)
        {
            var sum = Value.Combine(_level, _level, (first, second) => Counted(first + second));
            rig.Ui.Push(new Label($"{_level.Map(Counted).Map(Counted)} {sum}"));
            rig.Ui.Pop();
        }

        _calls = 0;
        _level.Current = 2;

        Assert.Equal(0, _calls);
    }

    [Fact]
    public void A_mapped_value_is_right_after_its_screen_has_closed_and_when_it_opens_again()
    {
        var twice = _level.Map(level => 2 * level);
        var screen = new Label($"{twice}");
        using var rig = TestRig.Characters(8, 1, new Label("Home"));
        rig.Ui.Push(screen);
        rig.Ui.Pop();

        _level.Current = 2;
        Assert.Equal(4, twice.Current);
        _level.Current = 3;
        rig.Ui.Push(screen);
        rig.AssertRows("6");
        _level.Current = 4;
        rig.AssertRows("8");
    }

    [Fact]
    public void A_handler_goes_on_firing_though_nobody_holds_the_mapped_value()
    {
        Subscribe();
        GC.Collect();

        _level.Current = 2;

        Assert.Equal(1, _calls);

        [MethodImpl(MethodImplOptions.NoInlining)]
        void Subscribe() => _level.Map(level => level + 1).Map(level => level + 1).Changed += () => _calls++;
    }

    [Fact]
    public void A_mapped_value_that_is_held_sees_every_change_and_one_that_is_dropped_goes()
    {
        var highest = 0;
        var peak = _level.Map(level => highest = Math.Max(highest, level));
        Drop();
        GC.Collect();
        _calls = 0;

        _level.Current = 9;
        _level.Current = 3;

        Assert.Equal((9, 0), (peak.Current, _calls));

        [MethodImpl(MethodImplOptions.NoInlining)]
        void Drop() => _level.Map(Counted);
    }

    [Fact]
    public void A_handler_may_wait_for_another_thread_that_sets_the_source()
    {
        var (mapped, hasJoined) = (_level.Map(level => level), false);
        mapped.Changed += () =>
        {
            if (mapped.Current == 2)
            {
                var other = new Thread(() => _level.Current = 3);
                other.Start();
                hasJoined = other.Join(TimeSpan.FromMinutes(1));
            }
        };

        _level.Current = 2;

        Assert.Equal((true, 3), (hasJoined, mapped.Current));
    }

    [Fact]
    public void Racing_setters_leave_a_combined_value_with_the_latest_of_each()
    {
        var other = new Value<int>(0);
        var sum = Value.Combine(_level, other, (first, second) => first + second);
        sum.Changed += () => { };

        Parallel.ForEach([_level, other], value => Enumerable.Range(1, 20_000).ToList().ForEach(next => value.Current = next));

        Assert.Equal(40_000, sum.Current);
    }

    [Fact]
    public void A_handler_that_throws_keeps_neither_the_display_nor_the_other_handlers_behind()
    {
        _level.Changed += () => throw new IOException("disk full");
        var screen = new Column(new Label($"{_level.Map(Counted)}"), new Menu(new NumberItem("N", _level)));
        using var rig = TestRig.Characters(8, 2, screen);
        var edits = 0;
        rig.Ui.Edited += _ => edits++;

        Assert.Throws<IOException>(() => _level.Current = 2);
        rig.AssertRows("2", ">N     2");
        Assert.Throws<IOException>(() => rig.Press(Key.Enter, Key.Up, Key.Enter));

        rig.AssertRows("3", ">N     3");
        Assert.Equal(1, edits);
    }

    [Fact]
    public void A_switch_in_a_text_takes_the_words_of_the_theme()
    {
        var isOn = new Value<bool>(true);
        var screen = new Column(
            new Label($"{isOn}"), new Menu(new LabelItem("A", $"{isOn}"), new ChoiceItem<bool>("B", isOn, true)));
        using var rig = TestRig.Characters(8, 3, screen, new Theme { Wording = new Wording { On = "Ein", Off = "Aus" } });
        rig.AssertRows("Ein", ">A   Ein", " B   Ein");

        isOn.Current = false;

        rig.AssertRows("Aus", ">A   Aus", " B   Aus");
    }

    private int Counted(int level)
    {
        _calls++;
        return level;
    }
}
