using MonoUi.Input;
using MonoUi.Menus.Editing;

namespace MonoUi.Menus;

// The edit of the selected row.
public sealed partial class Menu
{
    private Editor? _editor;

    internal void Edit(Editor editor) => SetEditor(editor);

    private bool OnEditKey(Editor editor, KeyPress press)
    {
        InvalidateRow(Page.Selected);
        if (press.Key == Key.Back || !Page.IsOnOffer(Page.Selected))
        {
            SetEditor(null);
        }
        else if (press.Adjustment + press.Sideways != 0)
        {
            editor.Step(press);
        }
        else if (press.Key == Key.Enter && !editor.Advance())
        {
            editor.Undo = null;
            SetEditor(null);
            editor.Commit();
        }

        return true;
    }

    /// <summary>Cancels the edit that is under way, if any.</summary>
    private void SetEditor(Editor? editor)
    {
        var cancelled = _editor;
        (_editor, _selectedAt) = (editor, Host?.Now ?? default);
        InvalidateRow(Page.Selected);
        cancelled?.Undo?.Invoke();
    }
}
