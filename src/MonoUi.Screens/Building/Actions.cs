using MonoUi.Common.Yaml;
using MonoUi.Values;

namespace MonoUi.Screens.Building;

/// <summary>
/// What buttons and action items do: the effects that a file can state itself, and named actions for C# to handle.
/// </summary>
internal sealed class Actions
{
    public static Field[] Fields { get; } =
    [
        new(
            "action",
            FieldType.Text,
            "The name under which the application hears of it. With no other effect, the label is the name."),
        new("set", FieldType.MapOf(FieldType.Text), "Values to set."),
        new("close", FieldType.AnyOf(FieldType.Switch, FieldType.Name), "True closes this screen, and a name that screen."),
        new("open", FieldType.Name, "The screen to open."),
        new("toast", FieldType.Text, "A message to show for a moment."),
    ];

    public event Action<string>? Invoked;

    /// <summary>As <see cref="Invoked"/>, with the loop on which it happened.</summary>
    public event Action<string, Ui>? InvokedOn;

    /// <summary>Every action that the file names.</summary>
    public SortedSet<string> Names { get; } = new(StringComparer.Ordinal);

    /// <summary>
    /// Reads <see cref="Fields"/>. With none of them written, the action is called <paramref name="defaultName"/>.
    /// </summary>
    public Action Read(Spec spec, string? defaultName)
    {
        var stage = spec.Scope.Stage;
        var settings = (spec["set"]?.AsMap() ?? []).Select(entry => ReadSetting(entry, spec.Scope.Values)).ToList();
        var closed = spec["close"] is YamlScalar close && close.ToBool() is null ? stage.ScreenNamed(close) : null;
        var closes = closed is not null || (spec.Switch("close") ?? false);
        var screen = spec["open"] is { } open ? stage.ScreenNamed(open) : null;
        var toast = spec.Template("toast");
        var hasEffect = settings.Count > 0 || closes || screen is not null || toast is not null;
        var name = spec.Text("action") ?? (hasEffect ? null : defaultName);
        if (name is not null)
        {
            Names.Add(name);
        }

        stage.Opened.UnionWith(screen is null ? [] : [screen]);
        stage.Messages.AddRange(toast is null ? [] : [toast]);
        return () =>
        {
            settings.ForEach(setting => stage.Ui!.Edit(setting.Value, setting.Text));
            if (closes)
            {
                _ = closed is null ? stage.Ui!.Pop() : stage.Close(closed);
            }

            if (screen is not null)
            {
                stage.Open(screen);
            }

            if (toast is not null)
            {
                stage.Ui!.Toast(toast.ToString());
            }

            if (name is not null)
            {
                Invoked?.Invoke(name);
                InvokedOn?.Invoke(name, stage.Ui!);
            }
        };
    }

    private static (Value Value, string Text) ReadSetting(YamlEntry entry, ValueTable values)
    {
        var (value, text) = (values.Find(entry.Key), entry.Value.AsText());
        var kind = ValueKind.Of(value);
        values.Defer(() => kind.Create(text) is null ? entry.Value.Error(kind.Refusal(entry.Key.Text, text)) : null);
        return (value, text);
    }
}
