using MonoUi.Menus.Editing;
using MonoUi.Symbols;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Menus;

/// <summary>A row of a <see cref="Menu"/>. An item belongs to one menu.</summary>
/// <remarks>
/// To write one, override <see cref="TryFormatDetail"/> and <see cref="DetailValues"/> for the text on the right, and
/// <see cref="OnEnter"/> for what it does.
/// </remarks>
public abstract class MenuItem : IOffer
{
    private readonly LiveText _label;
    private TextSnapshot? _shownLabel;
    private TextSnapshot? _shownDetail;
    private MenuRow.Mark _shownSign;
    private Menu? _menu;
    private MenuItem? _parent;

    /// <summary>Creates an item with the text on its left.</summary>
    protected MenuItem(LiveText label)
    {
        ArgumentNullException.ThrowIfNull(label);
        _label = label;
    }

    /// <summary>Whether it has a row. Set it before the item joins a menu; to change it later, give it a value.</summary>
    public Condition Visible { get; set => field = BeforeJoining(value); } = true;

    /// <summary>Whether the user can use it. Set it before the item joins a menu; to change it later, give it a value.</summary>
    public Condition Enabled { get; set => field = BeforeJoining(value); } = true;

    /// <summary>A picture before the label.</summary>
    public Icon? Icon { get; set => field = BeforeJoining(value); }

    bool IOffer.IsOnOffer => Visible.IsMet && Enabled.IsMet && Available.IsMet && ((IOffer?)_parent ?? Menu).IsOnOffer;

    internal Menu Menu => _menu ?? throw new InvalidOperationException($"The item '{_label}' is not in a menu yet.");

    internal bool IsVisible { get; private set; }

    internal bool IsEnabled { get; private set; }

    internal MenuRow Row =>
        new() { Label = Label, Detail = _shownDetail!, Sign = _shownSign, Icon = Icon, IsEnabled = IsEnabled };

    /// <summary>Every value whose change alters its row.</summary>
    internal IEnumerable<Value> Values =>
        _label.Values.Concat(DetailValues).Concat([Visible.Source, Enabled.Source, Available.Source]).OfType<Value>();

    /// <summary>The values that <see cref="TryFormatDetail"/> reads. The row is refreshed when one of them changes.</summary>
    protected virtual IEnumerable<Value> DetailValues => [];

    private protected TextSnapshot Label => _shownLabel!;

    private protected LiveText LabelSource => _label;

    /// <summary>A condition of its own that disables it, beside the user's <see cref="Enabled"/>.</summary>
    private protected virtual Condition Available => true;

    private protected virtual MenuRow.Mark Sign => MenuRow.Mark.None;

    /// <summary>Joins a menu, by when all its properties are set.</summary>
    internal void Join(Menu menu, MenuItem? parent)
    {
        if (_shownLabel is not null)
        {
            throw new ArgumentException($"The item '{_label}' is in a menu already; an item has one place.");
        }

        (_menu, _parent, _shownLabel) = (menu, parent, new TextSnapshot(_label));
        OnJoining();
        _shownDetail = new TextSnapshot(TryFormatDetail);
        Refresh();
    }

    /// <summary>Reads its values again, and says whether its row now looks different.</summary>
    internal bool Refresh()
    {
        var before = (IsVisible, IsEnabled, _shownSign);
        (IsVisible, IsEnabled, _shownSign) = (Visible.IsMet, Enabled.IsMet && Available.IsMet, Sign);
        return Label.Refresh() | _shownDetail!.Refresh() | (before != (IsVisible, IsEnabled, _shownSign));
    }

    /// <summary>Tells a check what its value can be.</summary>
    internal virtual void AddCases(ValueCases cases)
    {
    }

    /// <summary>The user has pressed enter on it, while it is visible and enabled.</summary>
    protected internal virtual void OnEnter()
    {
    }

    /// <summary>Called once, as the menu is made. Throw here if its settings are wrong.</summary>
    protected virtual void OnJoining()
    {
    }

    /// <summary>Writes the text on the right; false when it does not fit, and it is then given more room.</summary>
    protected virtual bool TryFormatDetail(Span<char> destination, out int length)
    {
        length = 0;
        return true;
    }

    /// <summary>Hands the keys to an editor until it commits or is cancelled. Call it in <see cref="OnEnter"/>.</summary>
    protected void Edit(Editor editor)
    {
        ArgumentNullException.ThrowIfNull(editor);
        Menu.Edit(editor);
    }

    /// <summary>Sets a value on the user's behalf, so that the application hears of the edit.</summary>
    protected void Commit<T>(Value<T> value, T edited)
        where T : notnull => Menu.Commit(value, edited);

    private T BeforeJoining<T>(T setting) => _shownLabel is null
        ? setting
        : throw new InvalidOperationException(
            $"The item '{_label}' is in a menu already. Bind it to a value, and change that instead.");
}
