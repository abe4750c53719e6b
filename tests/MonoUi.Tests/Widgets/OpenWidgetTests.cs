using MonoUi.Graphics;
using MonoUi.Input;
using MonoUi.Layout;
using MonoUi.Menus;
using MonoUi.Menus.Editing;
using MonoUi.Testing;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Tests.Widgets;

public sealed class OpenWidgetTests
{
    [Fact]
    public void A_container_of_ones_own_places_its_children_and_the_focus_walks_them()
    {
        var isShown = new Value<bool>(true);
        using var rig = TestRig.Characters(
            12, 3, new Stairs(new Button("A", () => { }), new Label("B") { Visible = isShown }, new Button("C", () => { })));
        rig.Turn(+1);
        rig.AssertRows("[A]", "   B", "    >C<");

        isShown.Current = false;

        rig.AssertRows("[A]", "   >C<");
    }

    [Fact]
    public void A_composite_widget_lays_itself_out_and_hears_when_it_leaves_the_screen()
    {
        var (level, log) = (new Value<double>(100), new List<string>());
        using var rig = TestRig.Characters(12, 2, new Label("Home"));
        rig.Ui.Push(new Column(new Meter(level, log), new Label("Below")));
        rig.AssertRows("100 ████████", "Below");

        rig.Press(Key.Back);

        Assert.Equal(["attached", "detached"], log);
    }

    [Fact]
    public void A_menu_item_of_ones_own_edits_live_like_the_built_in_ones()
    {
        var stars = new Value<int>(1);
        using var rig = TestRig.Characters(14, 1, new Menu(new RatingItem("Rate", stars) { Live = true }));

        rig.Play("enter,cw*2");
        rig.AssertRows(">Rate    [***]");
        Assert.Equal(3, stars.Current);
        rig.Press(Key.Back);

        rig.AssertRows(">Rate        *");
    }

    private sealed class Stairs(params Widget[] steps) : Container(steps)
    {
        protected override void Arrange()
        {
            var (x, y) = (Bounds.X, Bounds.Y);
            foreach (var child in Children)
            {
                var size = child.IsVisible ? child.MeasureOuter(Bounds.Size) : default;
                child.ArrangeIn(new Rect(x, y, size.Width, size.Height));
                (x, y) = (x + size.Width, y + size.Height);
            }
        }
    }

    private sealed class Meter : Widget
    {
        private readonly List<string> _log;

        public Meter(Value<double> level, List<string> log)
        {
            _log = log;
            AddChild(new Row(new Label($"{level}"), new ProgressBar(level)));
        }

        protected override void OnAttached() => _log.Add("attached");

        protected override void OnDetached() => _log.Add("detached");
    }

    private sealed class RatingItem(LiveText label, Value<int> stars) : EditableItem(label)
    {
        protected override IEnumerable<Value> DetailValues => [stars];

        protected internal override void OnEnter() => Edit(new Stars(stars.Current, count => Commit(stars, count)), stars);

        protected override bool TryFormatDetail(Span<char> destination, out int length) =>
            "*****".AsSpan(0, length = stars.Current).TryCopyTo(destination);

        private sealed class Stars(int count, Action<int> commit) : Editor
        {
            public override ReadOnlySpan<char> Text => "*****".AsSpan(0, count);

            public override void Adjust(int direction, int streak) => count = Math.Clamp(count + direction, 1, 5);

            public override void Commit() => commit(count);
        }
    }
}
