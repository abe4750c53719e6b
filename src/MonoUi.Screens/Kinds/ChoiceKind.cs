using MonoUi.Common.Yaml;
using MonoUi.Languages;
using MonoUi.Menus;
using MonoUi.Screens.Building;
using MonoUi.Values;

namespace MonoUi.Screens.Kinds;

/// <summary>The <c>choice</c> item: numbers, words, languages, or the rows of a list that changes.</summary>
internal static class ChoiceKind
{
    public static MenuItem Build(Spec spec)
    {
        var (label, isLive) = (spec.Template("label") ?? "", spec.Switch("live") ?? false);
        if (spec.Required("choices") is YamlScalar name && spec.Scope.Lists.TryGetValue(name.Text, out var list))
        {
            var keys = Value.Compute<IReadOnlyList<string>>(() => [.. list.Rows.Current.Select(row => row.Key)], list.Rows);
            return new ChoiceItem<string>(label, spec.Bound<string>("bind"), keys)
            {
                Name = key => list.Rows.Current.FirstOrDefault(row => row.Key == key)?.Label ?? key,
                Live = isLive,
            };
        }

        var choices = spec.Required("choices").AsList();
        if (choices.Count == 0)
        {
            throw spec.Required("choices").Expected("at least one choice");
        }

        var isNumeric = spec.Scope.Values.Find(spec.Required("bind")) is Value<double>
            && choices.All(choice => (choice as YamlScalar)?.ToDouble() is not null);
        return isNumeric
            ? Choose([.. choices.Select(choice => choice.AsDouble())], name: null)
            : Choose([.. choices.Select(choice => choice.AsText())], NamesOf(spec, choices));

        ChoiceItem<T> Choose<T>(T[] offered, Func<T, string>? name)
            where T : notnull
        {
            var value = spec.Bound<T>("bind");
            spec.Scope.Values.Limit(value, offered.Contains);
            return new ChoiceItem<T>(label, value, offered) { Name = name, Live = isLive };
        }
    }

    private static Func<string, string> NamesOf(Spec spec, IReadOnlyList<YamlNode> choices)
    {
        if (spec.Scope.Language == spec.Bound<string>("bind"))
        {
            return Language.NameOf;
        }

        var words = choices.DistinctBy(choice => choice.AsText()).ToDictionary(choice => choice.AsText(), spec.Scope.Word);
        return choice => words[choice]();
    }
}
