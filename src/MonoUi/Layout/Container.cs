using MonoUi.Graphics;
using MonoUi.Widgets;

namespace MonoUi.Layout;

/// <summary>A widget that holds any number of others. It grows where one of them does.</summary>
public abstract class Container : Widget
{
    private Widget? _kept;

    /// <summary>Adds the first children. Unless a derived class arranges them, they lie one over another.</summary>
    protected Container(ReadOnlySpan<Widget> children)
    {
        foreach (var child in children)
        {
            AddChild(child);
        }
    }

    /// <inheritdoc/>
    protected override Axes Growth => GrowthOfChildren;

    /// <summary>The index of the child that gets room before any other: the one that last held the focus.</summary>
    private protected int KeptChild
    {
        get
        {
            var index = Children.Length - 1;
            while (index > 0 && Children[index] != _kept)
            {
                index--;
            }

            return Math.Max(0, index);
        }
    }

    /// <summary>Adds a widget after the others.</summary>
    public void Add(Widget child) => AddChild(child);

    /// <summary>Takes a widget out, which ends its bindings; false when it is not a child.</summary>
    public bool Remove(Widget child) => RemoveChild(child);

    /// <summary>Takes every widget out.</summary>
    public void Clear()
    {
        foreach (var child in Children)
        {
            RemoveChild(child);
        }
    }

    internal override void KeepInView(Widget focused, bool hasArrived)
    {
        var child = focused;
        while (child.Parent != this)
        {
            child = child.Parent!;
        }

        Keep(child);
    }

    /// <inheritdoc/>
    protected internal override void OnHome() => Keep(null);

    /// <inheritdoc/>
    protected override Size Measure(Size available) => MeasureLayered(available);

    private void Keep(Widget? child)
    {
        if (_kept != child)
        {
            _kept = child;
            ForgetLayout();
        }
    }
}
