using MonoUi.Widgets;

namespace MonoUi.Layout;

/// <summary>Widgets in the same room, each painted over the ones before it and placed by its own alignment.</summary>
public sealed class Overlay(params ReadOnlySpan<Widget> children) : Container(children)
{
    /// <summary>Takes the children as an array, so that C# 12 can list them too.</summary>
    public Overlay(params Widget[] children)
        : this(new ReadOnlySpan<Widget>(children))
    {
    }
}
