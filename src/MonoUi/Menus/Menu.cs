using MonoUi.Input;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Menus;

/// <summary>A scrolling list of items under an optional title. Submenus open in the same room.</summary>
public sealed partial class Menu : Widget
{
    private readonly List<MenuPage> _openPages;
    private readonly Dictionary<Value, Action> _reactions = [];
    private readonly List<MenuPage> _pages = [];
    private TimeSpan _selectedAt;

    /// <summary>Creates a menu with no title.</summary>
    public Menu(params IEnumerable<MenuItem> items)
        : this(new ItemPage(items), title: null)
    {
    }

    /// <summary>Takes the items as an array, so that C# 12 can list them too.</summary>
    public Menu(params MenuItem[] items)
        : this(items.AsEnumerable())
    {
    }

    /// <summary>Creates a menu with a title.</summary>
    public Menu(LiveText title, params IEnumerable<MenuItem> items)
        : this(new ItemPage(items), title)
    {
    }

    /// <summary>Takes the items as an array, so that C# 12 can list them too.</summary>
    public Menu(LiveText title, params MenuItem[] items)
        : this(title, items.AsEnumerable())
    {
    }

    /// <summary>Creates a menu whose rows come from a source. The title may be empty.</summary>
    public Menu(LiveText title, ListSource source)
        : this(new SourcePage(source), title)
    {
    }

    /// <summary>Creates a menu whose rows follow a list of objects. The title may be empty.</summary>
    public Menu(LiveText title, LiveList list)
        : this((list ?? throw new ArgumentNullException(nameof(list))).CreatePage(), title)
    {
    }

    private Menu(MenuPage page, LiveText? title)
    {
        _openPages = [page];
        Adopt(page, owner: null);
        page.Title = title is null ? null : new TextSnapshot(title);
        foreach (var value in title?.Values ?? [])
        {
            React(value, RefreshTitle);
        }
    }

    /// <summary>Whether the selection passes from the last row to the first, and back.</summary>
    public bool Wraps { get; init; } = true;

    /// <summary>Whether a submenu, and a menu on a screen that can close, end in a row that leads back.</summary>
    public bool ShowBack { get; init; } = true;

    internal MenuPage Page => _openPages[^1];

    internal override bool RunsActions => true;

    /// <summary>Whether the user has pressed a key in it, and so may be aiming at the selected row.</summary>
    internal bool HasBeenUsed { get; private set; }

    /// <inheritdoc/>
    protected override bool IsFocusable => Page.Selected >= 0 || _openPages.Count > 1;

    /// <summary>Runs the reaction in each update in which the value has changed.</summary>
    internal void React(Value value, Action reaction)
    {
        if (!_reactions.TryGetValue(value, out var earlier))
        {
            Watch(value);
        }

        _reactions[value] = earlier + reaction;
    }

    internal void StopReacting(Value value)
    {
        if (_reactions.Remove(value))
        {
            Unwatch(value);
        }
    }

    internal void Adopt(MenuPage page, MenuItem? owner)
    {
        _pages.Add(page);
        page.Join(this, owner);
    }

    internal void OnSelectionJumped(MenuPage page)
    {
        if (page.HasBeenShown && IsFocused && _openPages.Contains(page))
        {
            RequiredHost.ReportSelectionJump();
        }
    }

    internal void OnRowChanged(MenuPage page, int index, MenuItem item)
    {
        if (page == Page)
        {
            InvalidateRow(index);
        }
        else if (item == Page.Owner)
        {
            InvalidateLayout();
        }
    }

    internal void OnRowsChanged(MenuPage page, bool hasLostSelection)
    {
        // What the user was editing, or had opened, is no longer on offer.
        if (hasLostSelection && _openPages.IndexOf(page) is >= 0 and var depth)
        {
            if (_editor is not null || page != Page)
            {
                OnSelectionJumped(page);
            }

            CloseAllAfter(depth);
        }
        else if (_openPages.Contains(page))
        {
            Refit();
        }
    }

    internal void Open(MenuPage page)
    {
        page.HasBackRow = ShowBack;
        page.OnOpening();
        _openPages.Add(page);
        Refit();

        // A list that was left by its last row opens at the top again.
        Select(page.IsBackRow(page.Selected) ? 0 : page.Selected);
    }

    internal override void AddCases(ValueCases cases)
    {
        base.AddCases(cases);
        foreach (var item in _pages.OfType<ItemPage>().SelectMany(page => page.Items))
        {
            item.AddCases(cases);
        }
    }

    internal void Unlock(MenuPage page, bool isRightPin)
    {
        if (isRightPin)
        {
            Open(page);
        }
        else
        {
            RequiredHost.Toast(Theme.Wording.WrongPin);
        }
    }

    /// <inheritdoc/>
    protected internal override void OnFocus(int direction) =>
        Select(direction switch { > 0 => 0, < 0 => Page.Count - 1, _ => Page.Selected });

    /// <inheritdoc/>
    protected internal override void OnBlur() => SetEditor(null);

    /// <inheritdoc/>
    protected internal override void OnHome()
    {
        CloseAllAfter(0);
        Page.OnOpening();
        Select(0);
    }

    /// <inheritdoc/>
    protected override void OnAttached()
    {
        CloseAllAfter(0);
        var wasOnBackRow = Page.IsBackRow(Page.Selected);
        Page.OnOpening();
        Page.HasBackRow = ShowBack && RequiredHost.CanClose;
        Select(wasOnBackRow ? 0 : Page.Selected);
    }

    /// <inheritdoc/>
    protected override void OnDetached() => _pages.ForEach(page => page.OnDetached());

    /// <inheritdoc/>
    protected override void OnValueChanged(Value value)
    {
        _reactions.GetValueOrDefault(value)?.Invoke();

        // A live limit or list of choices may have moved the draft.
        if (_editor?.Refresh() ?? false)
        {
            OnSelectionJumped(Page);
            InvalidateRow(Page.Selected);
        }
    }

    /// <inheritdoc/>
    protected override bool OnKey(KeyPress press)
    {
        HasBeenUsed = true;
        if (_editor is { } editor)
        {
            return OnEditKey(editor, press);
        }

        switch (press.Key)
        {
            case Key.Back or Key.Left when _openPages.Count > 1:
                GoBack();
                return true;
            case Key.Enter when Page.Selected >= 0:
                ActivateSelected();
                return true;
            case var _ when press.Movement != 0 && Page.StrideTo(press) is { } row:
                Select(row);
                return true;
            default:
                return press.Movement != 0 && Move(press.Movement);
        }
    }

    /// <summary>Moves the selection; false at either end when the focus should pass to another widget instead.</summary>
    private bool Move(int direction)
    {
        var next = Page.FindSelectable(Page.Selected + direction, direction);
        if (next < 0 && _openPages.Count == 1 && !IsOnlyFocus)
        {
            return false;
        }

        if (next >= 0 || Wraps)
        {
            Select(next >= 0 ? next : direction > 0 ? 0 : Page.Count - 1);
        }

        return true;
    }

    private void ActivateSelected()
    {
        if (Page.IsBackRow(Page.Selected))
        {
            GoBack();
        }
        else
        {
            Page.Activate(Page.Selected);
        }
    }

    internal void GoBack()
    {
        if (_openPages.Count > 1)
        {
            CloseAllAfter(_openPages.Count - 2);
        }
        else
        {
            RequiredHost.Close();
        }
    }

    private void CloseAllAfter(int depth)
    {
        _openPages.RemoveRange(depth + 1, _openPages.Count - depth - 1);
        Refit();
        SetEditor(null);
    }

    internal void Select(int index)
    {
        var (selected, first) = (Page.Selected, Page.Scroll.First);
        Page.Select(index);
        _selectedAt = Now;
        InvalidateRow(selected);
        InvalidateRow(Page.Selected);
        if (first != Page.Scroll.First)
        {
            InvalidateList();
        }
    }

    private void RefreshTitle()
    {
        if (_openPages[0].Title!.Refresh())
        {
            Refit();
        }
    }
}
