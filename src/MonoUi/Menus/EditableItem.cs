using MonoUi.Menus.Editing;
using MonoUi.Values;

namespace MonoUi.Menus;

/// <summary>A row whose value the user changes in steps: a number, a choice, text, a time, a date or an address.</summary>
public abstract class EditableItem : MenuItem
{
    /// <inheritdoc cref="MenuItem(LiveText)"/>
    protected EditableItem(LiveText label)
        : base(label)
    {
    }

    /// <summary>Whether each step is applied at once, as for volume or contrast. Cancelling restores the first value.</summary>
    public bool Live { get; init; }

    /// <summary>Starts an edit that honours <see cref="Live"/>.</summary>
    /// <param name="editor">Its <see cref="Editor.Commit"/> sets the value.</param>
    /// <param name="value">What is edited.</param>
    protected void Edit<T>(Editor editor, Value<T> value)
        where T : notnull
    {
        ArgumentNullException.ThrowIfNull(editor);
        editor.Undo = Live ? LiveEdit.UndoOf(value, first => Commit(value, first)) : null;
        Edit(editor);
    }
}
