using MonoUi.Screens.Building;
using MonoUi.Themes;

namespace MonoUi.Screens.Kinds;

/// <summary>The <c>theme</c> of a file.</summary>
internal static class ThemeKind
{
    private static readonly Field[] WordingFields =
    [
        new("on", FieldType.Text, "A toggle that is set, on a character panel."),
        new("off", FieldType.Text, "A toggle that is not set, on a character panel."),
        new("back", FieldType.Text, "The last row of a submenu."),
        new("yes", FieldType.Text, "Accepts a question."),
        new("no", FieldType.Text, "Declines a question."),
        new("wrong-pin", FieldType.Text, "The toast after a wrong PIN."),
        new("no-data", FieldType.Text, "Stands in a chart that has no samples."),
        new("ok", FieldType.Text, "Closes an alert, and accepts entered text."),
        new("cancel", FieldType.Text, "Gives up text entry, or work that is under way."),
        new("cancel-question", FieldType.Text, "Asks whether to give up work that is under way."),
        new("space", FieldType.Text, "Enters a space, on the wheel of characters."),
        new("delete", FieldType.Text, "Deletes a character, on the wheel of characters."),
        new("empty", FieldType.Text, "Stands in a list that has no rows."),
        new("loading", FieldType.Text, "Ends a list that is still loading."),
        new("unavailable", FieldType.Text, "The toast after a yes to an action that has been withdrawn."),
    ];

    public static Field[] Fields { get; } =
    [
        new("base", FieldType.OneOf("default", "compact"), "The theme that it starts from."),
        new("font", FieldType.Font, "For labels, menus and controls."),
        new("title-font", FieldType.Font, "For titles and table headers."),
        new("small-font", FieldType.Font, "For axes and legends."),
        new("spacing", FieldType.Whole, "The dots that a widget keeps clear to its left and right."),
        new("line-gap", FieldType.Whole, "The dots added to every row."),
        new("focus", FieldType.Choice<FocusStyle>(), "How the focused item stands out."),
        new("wording", FieldType.Group(WordingFields), "The words that widgets supply themselves."),
    ];

    /// <summary>Reads the theme of a file. The result gives it with its words as they are at that moment.</summary>
    public static Func<Theme> Read(Spec file)
    {
        var spec = file["theme"] is { } node ? file.Group("theme", node, Fields) : null;
        var theme = spec is null ? Theme.Default : Build(spec);
        if (LanguageKind.ReadCulture(file) is { } language)
        {
            theme = theme with { Culture = language.Culture, Wording = language.Wording };
        }

        var wording = spec?["wording"] is { } written ? spec.Group("wording", written, WordingFields) : null;
        var words = WordingFields.Where(field => wording?[field.Name] is not null)
            .ToDictionary(field => field.Name, field => file.Scope.Word(wording!.Required(field.Name)));
        return () => theme with { Wording = Reword(theme.Wording, key => words.GetValueOrDefault(key)?.Invoke()) };
    }

    private static Theme Build(Spec spec)
    {
        var theme = spec["base"]?.AsChoice("theme", ("default", Theme.Default), ("compact", Theme.Compact)) ?? Theme.Default;
        theme = spec.Font("title-font") is { } titleFont ? theme with { TitleFont = titleFont } : theme;
        return theme with
        {
            Font = spec.Font("font") ?? theme.Font,
            SmallFont = spec.Font("small-font") ?? theme.SmallFont,
            Spacing = spec.Whole("spacing", 0, 64) ?? theme.Spacing,
            LineGap = spec.Whole("line-gap", 0, 64) ?? theme.LineGap,
            Focus = spec.Choice<FocusStyle>("focus") ?? theme.Focus,
        };
    }

    private static Wording Reword(Wording usual, Func<string, string?> word) => new()
    {
        On = word("on") ?? usual.On,
        Off = word("off") ?? usual.Off,
        Back = word("back") ?? usual.Back,
        Yes = word("yes") ?? usual.Yes,
        No = word("no") ?? usual.No,
        WrongPin = word("wrong-pin") ?? usual.WrongPin,
        NoData = word("no-data") ?? usual.NoData,
        Ok = word("ok") ?? usual.Ok,
        Cancel = word("cancel") ?? usual.Cancel,
        CancelQuestion = word("cancel-question") ?? usual.CancelQuestion,
        Space = word("space") ?? usual.Space,
        Delete = word("delete") ?? usual.Delete,
        Empty = word("empty") ?? usual.Empty,
        Loading = word("loading") ?? usual.Loading,
        Unavailable = word("unavailable") ?? usual.Unavailable,
    };
}
