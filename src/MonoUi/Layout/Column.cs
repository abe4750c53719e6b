using MonoUi.Widgets;

namespace MonoUi.Layout;

/// <summary>Widgets from top to bottom.</summary>
public sealed class Column(params ReadOnlySpan<Widget> children) : LinearContainer(Axes.Vertical, children)
{
    /// <summary>Takes the children as an array, so that C# 12 can list them too.</summary>
    public Column(params Widget[] children)
        : this(new ReadOnlySpan<Widget>(children))
    {
    }
}
