using System.Collections.ObjectModel;
using CommunityToolkit.Mvvm.ComponentModel;
using MonoUi.Input;
using MonoUi.Menus;
using MonoUi.Symbols;
using MonoUi.Testing;
using MonoUi.Values;

namespace MonoUi.Tests.Menus;

public sealed class LiveListTests
{
    private readonly ObservableCollection<string> _albums = ["Album 1", "Album 2", "Album 3"];
    private readonly Value<int> _count = new(3);
    private readonly List<string> _chosen = [];

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Enter_chooses_the_row_that_was_seen_as_one_is_inserted_above_it(bool isLiveList)
    {
        using var rig = Show(isLiveList);
        rig.Turn(+1);

        rig.Ui.Press(Key.Enter);
        Change(() => _albums.Insert(0, "Album 0"));

        rig.AssertRows(" Album 0", " Album 1", ">Album 2", " Album 3");
        Assert.Equal(["Album 2"], _chosen);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Enter_chooses_nothing_as_its_row_is_removed(bool isLiveList)
    {
        using var rig = Show(isLiveList);
        rig.Turn(+1);

        rig.Ui.Press(Key.Enter);
        Change(() => _albums.RemoveAt(1));
        rig.AssertRows(" Album 1", ">Album 3");
        rig.Press(Key.Enter);

        Assert.Equal(["Album 3"], _chosen);
    }

    [Fact]
    public void Enter_runs_nothing_as_its_item_is_hidden()
    {
        var isShown = new Value<bool>(true);
        using var rig = TestRig.Characters(12, 2, new Menu(
            new LabelItem("Retry") { Visible = isShown }, new ActionItem("Power off", () => _chosen.Add("off"))));

        rig.Ui.Press(Key.Enter);
        isShown.Current = false;

        rig.AssertRows(">Power off");
        Assert.Empty(_chosen);
    }

    [Fact]
    public void A_doubled_press_deletes_one_row()
    {
        using var rig = TestRig.Characters(
            12, 4, new Menu("", new LiveList<string>(_albums, name => name) { Chosen = name => _albums.Remove(name) }));

        rig.Ui.Press(Key.Enter);
        rig.Ui.Press(Key.Enter);

        rig.AssertRows(">Album 2", " Album 3");
    }

    [Theory]
    [InlineData("Empty Empty Empty", "Empty Rock Empty", 1)]
    [InlineData("A:1 B:1 C:1", "A:2 B:2 C:2", 1)]
    [InlineData("A B C", "New A B", 2)]
    [InlineData("A B C", "B C A", 0)]
    public void A_refreshed_source_tells_reworded_rows_from_moved_ones(string before, string after, int chosen)
    {
        var rows = before.Split(' ');
        var source = new ListSource(_count, index => rows[index]) { Chosen = index => _chosen.Add($"{index}") };
        using var rig = TestRig.Characters(12, 4, new Menu("", source));
        rig.Turn(+1);

        rig.Ui.Press(Key.Enter);
        rows = after.Split(' ');
        source.Refresh();
        rig.Update();

        Assert.Equal([$"{chosen}"], _chosen);
    }

    [Fact]
    public void The_highlight_moves_though_a_handler_of_the_selection_throws()
    {
        var list = new LiveList<string>(_albums, name => name);
        using var rig = TestRig.Characters(12, 4, new Menu("", list));
        list.SelectionChanged += _ => throw new IOException("disk full");
        rig.Ui.ActionFailed += error => _chosen.Add(error.Message);

        rig.Turn(+1);

        rig.AssertShows(">Album 2");
        Assert.Equal(["disk full"], _chosen);
    }

    [Fact]
    public void A_source_that_shrinks_before_it_says_so_shows_blank_rows()
    {
        using var rig = TestRig.Characters(12, 2, new Menu("", new ListSource(_count, index => _albums[index])));

        _albums.RemoveAt(2);
        rig.Turn(+2);

        rig.AssertRows(" Album 2   ▲", ">");
    }

    [Fact]
    public void Random_changes_show_as_the_collection_is_and_the_selection_stays_on_its_row()
    {
        var (random, list) = (new Random(7), new LiveList<string>(_albums, name => name));
        using var rig = TestRig.Characters(20, 4, new Menu("", list));
        for (var step = 0; step < 400; step++)
        {
            var (selected, place, other) = (list.Selected, random.Next(_albums.Count), random.Next(_albums.Count));
            Action[] changes =
            [
                () => _albums.Insert(place, $"New {step}"),
                () => _albums.Add($"End {step}"),
                () => _albums.RemoveAt(place),
                () => _albums.Move(place, other),
                () => _albums[place] = $"Swap {step}",
            ];
            changes[random.Next(_albums.Count > 1 ? changes.Length : 2)]();
            rig.Update();

            Assert.True(!_albums.Contains(selected!) || list.Selected == selected);
            var rows = rig.Lcd.ReadRows().Select(row => row[1..^1].TrimEnd()).Where(row => row.Length > 0).ToList();
            Assert.Equal(_albums.Skip(_albums.IndexOf(rows[0])).Take(4), rows);
            rig.AssertShows($">{list.Selected}");
            rig.Turn(random.Next(-1, 2));
        }
    }

    [Fact]
    public void A_swapped_list_keeps_the_selection_by_key_and_shows_details_and_icons()
    {
        var networks = new Value<IReadOnlyList<(string Name, int Level)>>([("Cafe", 40), ("Home", 70)]);
        var list = new LiveList<(string Name, int Level)>(networks, network => network.Name)
        {
            Key = network => network.Name,
            Detail = network => $"{network.Level}%",
            Icon = network => network.Level > 50 ? Icons.ArrowRight : null,
        };
        using var rig = TestRig.Characters(14, 2, new Menu("", list));
        rig.Turn(+1);

        networks.Current = [("Home", 75), ("Cafe", 41)];

        rig.AssertRows(">░ Home    75%", "   Cafe    41%");
        Assert.Equal(("Home", 75), list.Selected);
    }

    [Fact]
    public void The_selection_can_be_set_also_before_its_row_has_arrived()
    {
        var heard = new List<string?>();
        var list = new LiveList<string>(_albums, name => name) { Selected = "Album 3" };
        list.SelectionChanged += heard.Add;
        using var rig = TestRig.Characters(12, 4, new Menu("", list));
        rig.AssertShows(">Album 3");

        list.Selected = "Album 9";
        rig.AssertShows(">Album 3");
        _albums.Insert(0, "Album 9");
        rig.AssertShows(">Album 9");
        _albums.Clear();

        rig.AssertRows(">No items");
        Assert.Equal(["Album 3", "Album 9", null], heard);
    }

    [Fact]
    public void A_list_says_that_it_is_loading_and_then_that_it_is_empty()
    {
        var isLoading = new Value<bool>(true);
        _albums.Clear();
        var list = new LiveList<string>(_albums, name => name) { Loading = isLoading, Empty = "No albums", Chosen = _chosen.Add };
        using var rig = TestRig.Characters(12, 4, new Menu(new Submenu("Albums", list)));

        rig.Press(Key.Enter, Key.Enter);
        rig.AssertRows("Albums", ">Loading…", " ← Back");
        _albums.Add("First");
        rig.AssertRows("Albums", ">First", " Loading…", " ← Back");
        _albums.Clear();
        isLoading.Current = false;

        rig.AssertRows("Albums", ">No albums", " ← Back");
        Assert.Empty(_chosen);
    }

    [Fact]
    public void Three_seconds_of_fast_turning_cross_5000_rows_and_a_slow_turn_is_exact()
    {
        var list = new LiveList<int>([.. Enumerable.Range(0, 5000)], number => $"{number}");
        using var rig = TestRig.Characters(12, 2, new Menu("", list));

        rig.Spin(+60);
        Assert.Equal(4999, list.Selected);
        rig.Turn(-9);
        Assert.Equal(4990, list.Selected);
    }

    [Fact]
    public void A_row_follows_its_object_while_it_is_shown_and_lets_go_of_it_afterwards()
    {
        var job = new Job();
        using var rig = TestRig.Characters(12, 2, new Menu("Home"));
        rig.Ui.Push(new Menu("", new LiveList<Job>([job], each => each.State)));
        rig.AssertShows(">Waiting");

        job.State = "Done";
        rig.AssertShows(">Done");
        rig.Play("back,wait:1s");
        job.State = "Gone";

        Assert.Null(rig.Ui.TimeUntilUpdate);
    }

    [Fact]
    public void A_label_that_throws_is_reported_and_the_other_rows_show()
    {
        using var rig = TestRig.Characters(12, 2, new Menu("Home"));
        rig.Ui.ActionFailed += error => _chosen.Add(error.Message);

        rig.Ui.Push(new Menu("", new LiveList<int>([1, 2], number => number == 1 ? throw new IOException("bad tag") : "Two")));

        rig.AssertRows(">?", " Two       ▼");
        Assert.Equal(["bad tag"], _chosen.Distinct());
    }

    private void Change(Action change)
    {
        change();
        _count.Current = _albums.Count;
    }

    private TestRig Show(bool isLiveList) => TestRig.Characters(12, 4, isLiveList
        ? new Menu("", new LiveList<string>(_albums, name => name) { Chosen = _chosen.Add })
        : new Menu("", new ListSource(_count, index => _albums[index]) { Chosen = index => _chosen.Add(_albums[index]) }));

    private sealed class Job : ObservableObject
    {
        private string _state = "Waiting";

        public string State { get => _state; set => SetProperty(ref _state, value); }
    }
}
