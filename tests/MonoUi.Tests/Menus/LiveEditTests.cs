using MonoUi.Input;
using MonoUi.Menus;
using MonoUi.Testing;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Tests.Menus;

public sealed class LiveEditTests
{
    private readonly Value<double> _level = new(50);
    private readonly Value<double> _limit = new(60);
    private readonly List<string> _edits = [];

    [Theory]
    [InlineData(true, "back", "55 60 50")]
    [InlineData(true, "home", "55 60 50")]
    [InlineData(true, "enter", "55 60 60")]
    [InlineData(false, "back", "55 60 50")]
    [InlineData(false, "home", "55 60 50")]
    [InlineData(false, "enter", "55 60 60")]
    public void Each_step_is_applied_and_cancelling_restores_the_first_value(bool isItem, string end, string expected)
    {
        using var rig = Show(isItem
            ? new Menu(new NumberItem("Set", _level) { Step = 5, Maximum = 60, Live = true })
            : new Slider("Set", _level) { Step = 5, Maximum = 60, Live = true });

        rig.Play($"enter,cw*3,{end}");

        Assert.Equal(expected, string.Join(' ', _edits));
    }

    [Fact]
    public void Choices_times_and_text_can_be_live_too()
    {
        using var rig = Show(new Menu(
            new ChoiceItem<string>("Band", new("AM"), "AM", "FM") { Live = true },
            new TimeItem("At", new(new TimeOnly(7, 0))) { Live = true },
            new TextItem("Name", new("AB")) { Live = true },
            new TextItem("Find", new("")) { Live = true, Keyboard = true }));

        rig.Play("enter,cw,back,cw,enter,cw,back,cw,enter,cw,back,cw,enter,enter,back");

        Assert.Equal(["FM", "AM", "08:00", "07:00", "BB", "AB", "a", ""], _edits);
    }

    [Fact]
    public void A_failure_while_a_withdrawn_edit_is_undone_does_not_end_the_loop()
    {
        var isAllowed = new Value<bool>(true);
        using var rig = Show(new Slider("Set", _level) { Live = true, Enabled = isAllowed });
        rig.Play("enter,cw");
        _level.Changed += () => throw new IOException("disk full");
        rig.Ui.ActionFailed += error => _edits.Add(error.Message);

        isAllowed.Current = false;

        rig.AssertShows("50");
        Assert.Equal(["51", "50", "disk full"], _edits);
    }

    [Fact]
    public void Live_text_whose_item_is_withdrawn_goes_back_to_what_it_was()
    {
        var (name, isAllowed) = (new Value<string>(""), new Value<bool>(true));
        using var rig = Show(new Menu(new TextItem("Name", name) { Live = true, Keyboard = true, Enabled = isAllowed }));
        rig.Play("enter,enter");

        isAllowed.Current = false;
        rig.Play("enter,ccw,enter");

        Assert.Equal(["a", ""], _edits);
    }

    [Fact]
    public void A_limit_that_falls_during_an_edit_takes_the_draft_with_it()
    {
        using var rig = Show(new Menu(new NumberItem("Set", _level) { Step = 5, LiveMaximum = _limit }));
        rig.Play("enter,cw*3");
        rig.AssertShows("[60]");

        _limit.Current = 52;
        rig.AssertShows("[52]");
        rig.Press(Key.Enter);

        Assert.Equal(52, _level.Current);
    }

    [Fact]
    public void A_bar_follows_its_maximum()
    {
        using var rig = TestRig.Characters(10, 1, new ProgressBar(_level) { LiveMaximum = _limit });

        _limit.Current = 250;
        rig.AssertRows("██░░░░░░░░");
        _limit.Current = 100;
        rig.AssertRows("█████░░░░░");
    }

    [Fact]
    public void Choices_change_while_they_are_being_turned_through()
    {
        var (input, inputs) = (new Value<string>("USB"), new Value<IReadOnlyList<string>>(["Line", "USB"]));
        using var rig = Show(new Menu(new ChoiceItem<string>("In", input, inputs)));
        rig.Press(Key.Enter);

        inputs.Current = ["Phono", "Line", "USB", "Radio"];
        rig.Turn(+1);
        rig.AssertShows("[Radio]");
        rig.Ui.Press(Key.Enter);
        inputs.Current = ["Line"];
        rig.AssertShows("[Line]");
        inputs.Current = [];
        rig.Press(Key.Enter, Key.Enter);

        rig.AssertRows(">In              USB");
        Assert.Empty(_edits);
    }

    private TestRig Show(Widget screen)
    {
        var rig = TestRig.Characters(20, 4, screen);
        rig.Ui.Edited += value => _edits.Add(value.ToString());
        return rig;
    }
}
