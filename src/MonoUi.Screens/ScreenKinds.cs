using System.Text;
using MonoUi.Common.Yaml;
using MonoUi.Diagnostics;
using MonoUi.Menus;
using MonoUi.Screens.Building;
using MonoUi.Screens.Kinds;
using MonoUi.Widgets;

namespace MonoUi.Screens;

/// <summary>The kinds of widget and menu item that screen files may use: the built-in ones, and any that you add.</summary>
/// <example>
/// <code>
/// var kinds = new ScreenKinds();
/// kinds.AddWidget(
///     "reading",
///     "A number in a frame.",
///     [new Field("bind", FieldType.Name, "The value that it shows.")],
///     spec => new Frame(new Label($"{spec.Bound&lt;double&gt;("bind"):0.0}")));
/// var file = kinds.Load("panel.yaml");
/// </code>
/// </example>
public sealed class ScreenKinds
{
    /// <summary>The JSON Schema of screen files with these kinds, for completion in editors.</summary>
    public string JsonSchema => ScreenSchema.Write(Grammar);

    internal Grammar Grammar { get; private set; } = new(WidgetFamily.Create(), ItemFamily.Create());

    /// <summary>Adds a kind of widget, which also takes the keys that every widget has, such as <c>width</c>.</summary>
    /// <param name="name">What files call it. It takes the place of any built-in kind of that name.</param>
    /// <param name="description">What an editor shows beside it.</param>
    /// <param name="fields">Its own keys. A file may give just the value of the first, in place of a map.</param>
    /// <param name="build">Makes one: once to check the file, and again for each display that shows it.</param>
    public void AddWidget(string name, string description, Field[] fields, Func<Spec, Widget> build) =>
        Grammar = Grammar with { Widgets = Grammar.Widgets.With(new(name, description, fields, build)) };

    /// <summary>Adds a kind of menu item, which also takes <c>icon</c>, <c>visible</c> and <c>enabled</c>.</summary>
    /// <inheritdoc cref="AddWidget" path="/param"/>
    public void AddItem(string name, string description, Field[] fields, Func<Spec, MenuItem> build) =>
        Grammar = Grammar with { Items = Grammar.Items.With(new(name, description, fields, build)) };

    /// <summary>Reads and checks a file that may use these kinds.</summary>
    /// <param name="path">The file.</param>
    /// <param name="encoding">Its encoding, if it has no byte-order mark; null detects it.</param>
    /// <exception cref="InvalidInputException">Something in it is wrong; the message has the line and the cause.</exception>
    public ScreenFile Load(string path, Encoding? encoding = null) => ScreenFile.Load(path, encoding, Grammar);

    /// <summary>Reads and checks a file's text. The <paramref name="path"/> is for errors and for relative paths.</summary>
    /// <inheritdoc cref="Load" path="/exception"/>
    public ScreenFile Parse(string text, string? path = null) => new(YamlReader.Parse(text, path), path, Grammar);
}
