using System.Text.RegularExpressions;
using MonoUi.Diagnostics;

namespace MonoUi.Common.CCode;

/// <summary>Finds the arrays, constants and comments in C, C++ or C# source. It passes over all the other code.</summary>
internal sealed partial class CSource
{
    private const int MostArrays = 10_000;
    private const int LongestDeclaration = 400;
    private const string CutShort = "The file ends too soon. Copy or save it again.";

    private readonly string _text;
    private readonly CPreprocessor _preprocessed;
    private readonly Dictionary<string, int> _values = [];

    public CSource(string text, string? fileName)
    {
        (_text, FileName, _preprocessed) = (text, fileName, new CPreprocessor(text));
        foreach (var groups in Constant().Matches(Code).Select(match => match.Groups))
        {
            if (CLiterals.Number(groups[2].Value) is { } value)
            {
                _preprocessed.Constants.Add((groups[1].Value, value, groups[1].Index));
            }
        }

        _preprocessed.Constants.ForEach(constant => _values[constant.Name] = constant.Value);
        if (Code.AsSpan().TrimStart() is ['0', 'x' or 'X' or 'b', ..])
        {
            Arrays.Add(ReadValues(new CArray("", "", Code.IndexOf('0', StringComparison.Ordinal)), closer: null));
        }
        else
        {
            FindArrays();
        }
    }

    public string? FileName { get; }

    /// <summary>The source with blanks for its comments and directives.</summary>
    public string Code => _preprocessed.Code;

    public List<CArray> Arrays { get; } = [];

    public IReadOnlyList<(string Name, int Value, int Position)> Constants => _preprocessed.Constants;

    /// <summary>A number, or the name of a constant; else null.</summary>
    public int? ValueOf(string word) => _values.TryGetValue(word, out var value) ? value : CLiterals.Number(word);

    /// <summary>The comments that start between two positions.</summary>
    public IEnumerable<(string Text, int Position)> Comments(int start, int end) => _preprocessed.Comments
        .Where(range => range.Start.Value >= start && range.Start.Value < end)
        .Select(range => (_text[range], range.Start.Value));

    public SourceLocation Locate(int position) => new(FileName, _text.AsSpan(0, position).Count('\n') + 1);

    /// <summary>The values of an array that must hold numbers of at most this many bits. Negative ones wrap around.</summary>
    /// <exception cref="InvalidInputException">The array is cut short, or holds anything else.</exception>
    public int[] NumbersOf(CArray array, int bits)
    {
        var fault = array switch
        {
            { Fault: { } found } => found,
            { References: [var name, ..] } => (array.End, NotANumber(name)),
            _ when array.Values.Find(value => value >= 1 << bits || value < -(1 << (bits - 1))) is not 0 and var large =>
                (array.Start, $"'0x{large:X}' is over {bits} bits."),
            _ => default((int Position, string Reason)?),
        };
        return fault is var (position, reason)
            ? throw new InvalidInputException(Locate(position), reason)
            : [.. array.Values.Select(value => value & ((1 << bits) - 1))];
    }

    private static string NotANumber(ReadOnlySpan<char> word) =>
        $"Expected a number such as 16 or 0x3C, not {Spelling.Quote(word)}.";

    // The name stands before the brackets in C, and after them in C#.
    private static string NameIn(string declaration) =>
        ArrayName().Match(declaration) is { Success: true } match && match.Groups[1].Value != "byte"
            ? match.Groups[1].Value
            : Identifier().Matches(declaration).LastOrDefault()?.Value ?? "";

    [GeneratedRegex(@"(?<!\w)(?>(\w+))\s{0,40}=\s{0,40}(\d\w*)\s{0,40}[;,]")]
    private static partial Regex Constant();

    [GeneratedRegex(@"=>?(?>\s*)(?:new\s?\w{0,9}\s?\[\w{0,40}\](?>\s*))?[{\[""]")]
    private static partial Regex Initializer();

    [GeneratedRegex(@"(?<![^\s*])([^\s*\[\]]+)\s*\[")]
    private static partial Regex ArrayName();

    [GeneratedRegex(@"\b(?!\w*PROGMEM\b)[A-Za-z_]\w*")]
    private static partial Regex Identifier();

    private void FindArrays()
    {
        for (var at = 0; Initializer().Match(Code, at) is { Success: true } match;)
        {
            var before = Code.AsSpan(at..match.Index).TrimEnd();
            before = before[Math.Max(0, before.Length - LongestDeclaration)..];
            var declaration = before[(before.LastIndexOfAny(";{}") + 1)..].Trim().ToString();
            at = match.Index + match.Length;
            var opener = Code[at - 1];
            if (opener == '"' && !declaration.Contains('[', StringComparison.Ordinal))
            {
                continue;
            }

            var array = new CArray(NameIn(declaration), declaration, opener == '"' ? at - 1 : at);
            Arrays.Add(ReadValues(array, opener switch { '{' => '}', '[' => ']', _ => ';' }));
            at = Arrays.Count <= MostArrays
                ? array.End
                : throw new InvalidInputException(Locate(at), $"The file is over the limit of {MostArrays} arrays. Split it.");
        }
    }

    private CArray ReadValues(CArray array, char? closer)
    {
        var (at, depth, sign) = (array.Start, 0, 1);
        for (int length; at < Code.Length && (Code[at] != closer || depth > 0); at += length)
        {
            length = ReadToken(array, at, sign);
            depth += Code[at] switch { '{' => 1, '}' => -1, _ => 0 };
            sign = Code[at] == '-' ? -1 : char.IsWhiteSpace(Code[at]) ? sign : 1;
        }

        array.End = at;
        array.Fault = at == Code.Length && closer is not null ? (at, CutShort) : array.Fault;
        if (closer == ';')
        {
            array.Values.Add('\0');
        }

        return array;
    }

    private int ReadToken(CArray array, int at, int sign)
    {
        var rest = Code.AsSpan(at);
        if (rest[0] is '"' or '\'' && CLiterals.QuotedLength(rest) is > 0 and var quoted)
        {
            CLiterals.Unescape(rest[1..(quoted - 1)], array.Values);
            return quoted;
        }

        var length = 0;
        while (length < rest.Length && CLiterals.IsInWord(rest[length]))
        {
            length++;
        }

        var word = rest[..Math.Max(1, length)];
        if (length == 0 && (char.IsWhiteSpace(word[0]) || word[0] is ',' or '{' or '}' or '-' or '(' or ')' or '*' or '&' or ';'))
        {
            return 1;
        }

        if ((CLiterals.Number(word) ?? ValueOf(word.ToString())) is { } value)
        {
            array.Values.Add(sign * value);
        }
        else if (length == 0 || char.IsDigit(word[0]))
        {
            array.Fault ??= (at, NotANumber(word));
        }
        else if (!rest[length..].TrimStart().StartsWith(")"))
        {
            // A word before a closing bracket is the type of a cast.
            array.References.Add(word.ToString());
        }

        return word.Length;
    }
}
