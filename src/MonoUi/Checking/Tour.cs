using MonoUi.Graphics;
using MonoUi.Hosting;
using MonoUi.Input;
using MonoUi.Layout;
using MonoUi.Menus;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Checking;

/// <summary>Brings everything on a screen into view once, without running an action or committing an edit.</summary>
internal sealed class Tour(Ui ui, ProblemLog log, Action<string>? viewed)
{
    private const int MostScrollSteps = 10_000;

    private readonly HashSet<Widget> _hadRoom = [];
    private readonly HashSet<Widget> _lackedRoom = [];

    public ProblemLog Log => log;

    public ScreenStack Screens => ui.Screens;

    public void VisitScreen(string name, Widget root)
    {
        log.Screen = null;
        ShowAlone("");
        (log.Screen, log.View) = (root, name);
        Do(() =>
        {
            Screens.GoHome();
            ui.Push(root);
        });
        Show(name);
        Visit(root, name);
        foreach (var widget in _lackedRoom.Where(widget => !_hadRoom.Contains(widget)))
        {
            log.View = name;
            log.Add(ProblemKind.Unreachable, $"There is no room for this {widget.GetType().Name}.", widget);
        }

        _lackedRoom.Clear();
    }

    public void VisitMessage(LiveText message)
    {
        log.Screen = null;
        ShowAlone("");
        log.View = "message";
        Do(() => Screens.Toast(message, Timeout.InfiniteTimeSpan));
        Show(log.View);
        Do(Screens.DismissToast);
    }

    public void VisitQuestion(LiveText? question, object owner, string caption)
    {
        if (question is not null)
        {
            VisitDialog(() => Screens.Top.OpenDialog(Popup.Question(question, Screens, () => { }, null)), owner, caption);
        }
    }

    /// <summary>Shows whatever the action opens, be it an editor in the row or a dialog, and closes that again.</summary>
    public void VisitDialog(Action open, object owner, string caption)
    {
        var screen = Screens.Top;
        log.DialogOwner = owner;
        Do(open);
        Show(caption);
        log.DialogOwner = null;
        Do(() =>
        {
            Screens.CloseAbove(screen);
            (owner as MenuItem)?.Menu.OnBlur();
        });
    }

    public void ShowAlone(string text) => Do(() => ui.Push(new Label(LiveText.Verbatim(text))));

    public void ReturnHome() => Do(Screens.GoHome);

    /// <summary>Does something in an update, which then paints the whole panel.</summary>
    public void Do(Action action)
    {
        ui.Wake();
        ui.Post(() =>
        {
            action();
            ui.Invalidate();
        });
        ui.Update();
        NoteRoom(Screens.Top.Root);
    }

    public void Show(string caption)
    {
        log.View = caption;
        viewed?.Invoke(log.Language is null ? caption : $"{caption} ({log.Language})");
    }

    /// <summary>Visits something that is hidden, with its condition met for the while.</summary>
    /// <param name="visible">Its condition.</param>
    /// <param name="rivals">The conditions of its siblings, which may be alternatives to it, and so are left unmet.</param>
    /// <param name="owner">The widget or item.</param>
    /// <param name="visit">Visits it.</param>
    public void Reveal(Condition visible, IEnumerable<Condition> rivals, object owner, Action visit)
    {
        if (visible.Source is null)
        {
            log.Add(ProblemKind.Unreachable, $"This {owner.GetType().Name} is never visible.", owner);
        }
        else
        {
            var others = rivals.Where(rival => rival.Source is not null && rival.Source != visible.Source).ToList();
            var before = others.Append(visible).Select(each => (Value: each.Source!, each.Source!.Current)).ToList();
            Do(() =>
            {
                others.ForEach(other => other.Force(isMet: false));
                visible.Force(isMet: true);
            });
            visit();
            Do(() => before.ForEach(source => source.Value.Current = source.Current));
        }
    }

    private void Visit(Widget widget, string caption)
    {
        if (widget.CanTakeFocus)
        {
            Do(() => ui.Focus(widget));
        }

        switch (widget)
        {
            case Menu menu:
                new MenuTour(this, menu).Visit(caption);
                break;
            case Button button:
                VisitQuestion(button.Confirm, button, $"{caption} / question");
                break;
            case Tabs tabs:
                VisitTabs(tabs, caption);
                return;
            case ScrollView or RowView:
                ScrollThrough(widget);
                break;
        }

        var children = widget.Children.ToArray();
        foreach (var child in children.Where(child => !child.IsPassedOver))
        {
            VisitEvenIfHidden(child, children, caption);
        }
    }

    private void VisitEvenIfHidden(Widget widget, Widget[] siblings, string caption)
    {
        if (widget.IsVisible)
        {
            Visit(widget, caption);
            return;
        }

        Reveal(widget.Visible, siblings.Select(sibling => sibling.Visible), widget, () =>
        {
            Show(caption);
            Visit(widget, caption);
        });
    }

    private void VisitTabs(Tabs tabs, string caption)
    {
        var (first, pages) = (tabs.Selected.Current, tabs.Children.ToArray());
        for (var index = 0; index < pages.Length; index++)
        {
            var page = $"{caption} / tab {index + 1}";
            Do(() => tabs.Selected.Current = index);
            Show(page);
            VisitEvenIfHidden(pages[index], [], page);
        }

        Do(() => tabs.Selected.Current = first);
    }

    // It is at its end once a key has moved nothing, or has come round to where it has been.
    private void ScrollThrough(Widget view)
    {
        var places = new HashSet<(int, Widget?)>();
        while (places.Count < MostScrollSteps && places.Add((view.ScrolledBy, Screens.Top.Focused)))
        {
            Do(() => view.Offer(new KeyPress(Key.Down)));
        }
    }

    private void NoteRoom(Widget widget)
    {
        if (!widget.IsVisible)
        {
            return;
        }

        var glass = new Rect(Screens.Panel.Size);
        if (!widget.Bounds.Intersect(glass).IsEmpty)
        {
            _hadRoom.Add(widget);
            foreach (var child in widget.Children)
            {
                NoteRoom(child);
            }
        }
        else if (widget is not (Separator or Spacer) && log.Screen is { } screen && widget.IsWithin(screen)
            && widget.MeasureOuter(glass.Size) is { Height: > 0 } wanted && wanted.Width > 2 * Screens.Top.Theme.Spacing)
        {
            _lackedRoom.Add(widget);
        }
    }
}
