using MonoUi.Widgets;

namespace MonoUi.Layout;

/// <summary>Widgets from left to right.</summary>
public sealed class Row(params ReadOnlySpan<Widget> children) : LinearContainer(Axes.Horizontal, children)
{
    /// <summary>Takes the children as an array, so that C# 12 can list them too.</summary>
    public Row(params Widget[] children)
        : this(new ReadOnlySpan<Widget>(children))
    {
    }
}
