using MonoUi.Values;

namespace MonoUi.Menus;

/// <summary>A row that opens another list, which remembers its position and ends in a row that leads back.</summary>
public sealed class Submenu : MenuItem
{
    private readonly MenuPage _page;

    /// <summary>Opens a list of items.</summary>
    public Submenu(LiveText label, params IEnumerable<MenuItem> items)
        : base(label) => _page = new ItemPage(items);

    /// <summary>Takes the items as an array, so that C# 12 can list them too.</summary>
    public Submenu(LiveText label, params MenuItem[] items)
        : this(label, items.AsEnumerable())
    {
    }

    /// <summary>Opens a list whose rows come from a source.</summary>
    public Submenu(LiveText label, ListSource source)
        : base(label) => _page = new SourcePage(source);

    /// <summary>Opens rows that follow a list of objects.</summary>
    public Submenu(LiveText label, LiveList list)
        : base(label) => _page = (list ?? throw new ArgumentNullException(nameof(list))).CreatePage();

    /// <summary>The text on the right.</summary>
    public LiveText Detail { get; init; } = "";

    /// <summary>The digits that the user must enter to open it. While they are empty, it opens freely.</summary>
    public Value<string>? Pin { get; init; }

    internal MenuPage Page => _page;

    /// <inheritdoc/>
    protected override IEnumerable<Value> DetailValues => Detail.Values;

    private protected override MenuRow.Mark Sign => MenuRow.Mark.Opens;

    /// <inheritdoc/>
    protected internal override void OnEnter()
    {
        if (Pin?.Current is { Length: > 0 } pin)
        {
            Edit(PinItem.CreateEditor(pin.Length, entered => Menu.Unlock(_page, entered == pin)));
        }
        else
        {
            Menu.Open(_page);
        }
    }

    /// <inheritdoc/>
    protected override void OnJoining()
    {
        _page.Title = Label;
        Menu.Adopt(_page, owner: this);
    }

    /// <inheritdoc/>
    protected override bool TryFormatDetail(Span<char> destination, out int length) =>
        Detail.TryFormat(destination, out length);
}
