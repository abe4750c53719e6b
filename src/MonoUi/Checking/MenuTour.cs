using MonoUi.Menus;

namespace MonoUi.Checking;

/// <summary>Brings every row, editor, question and submenu of a menu into view, those behind a PIN too.</summary>
internal sealed class MenuTour(Tour tour, Menu menu)
{
    private const int MostListRows = 1000;

    public void Visit(string caption)
    {
        tour.Log.View = caption;
        if (menu.Page is not ItemPage page)
        {
            PageThrough(menu.Page);
            return;
        }

        foreach (var item in page.Items)
        {
            if (item.IsVisible)
            {
                VisitItem(page, item, caption);
            }
            else
            {
                tour.Reveal(item.Visible, [], item, () => VisitItem(page, item, caption));
            }
        }

        tour.Do(() => menu.Select(page.Count - 1));
    }

    private void PageThrough(MenuPage list)
    {
        for (var row = 0; row < Math.Min(list.Count, MostListRows); row += Math.Max(1, list.Scroll.Shown))
        {
            tour.Do(() => menu.Select(row + list.Scroll.Shown - 1));
        }

        tour.Do(() => menu.Select(0));
    }

    private void VisitItem(ItemPage page, MenuItem item, string caption)
    {
        var (first, label) = (page.Scroll.First, "");
        tour.Log.View = caption;
        tour.Do(() =>
        {
            page.WaitOn(item);
            menu.Select(page.IndexOf(item));
            label = item.Row.Label.Text.ToString();
        });

        // A long menu is shown once for each panelful.
        if (page.Scroll.First != first && (page.Scroll.First % page.Scroll.Shown == 0 || page.Scroll.IsAtEnd))
        {
            tour.Show(caption);
        }

        var inside = $"{caption} / {label}";
        switch (item)
        {
            case Submenu submenu:
                tour.Do(() => menu.Open(submenu.Page));
                tour.Show(inside);
                Visit(inside);
                tour.Do(menu.GoBack);
                break;
            case ActionItem action:
                tour.VisitQuestion(action.Confirm, item, inside);
                break;
            case EditableItem or PinItem:
                tour.VisitDialog(item.OnEnter, item, inside);
                break;
        }
    }
}
