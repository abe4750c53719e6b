namespace MonoUi.Emulation.Paged;

/// <summary>One row of a datasheet's table of commands.</summary>
/// <param name="First">The lowest code.</param>
/// <param name="Last">The highest code. Where there are several, the distance from the lowest is the command's value.</param>
/// <param name="Name">What a listing calls it.</param>
/// <param name="Execute">Takes the command's value, and its parameters once all have come.</param>
/// <param name="Parameters">How many command bytes follow it.</param>
internal sealed record Instruction(int First, int Last, string Name, Action<int, byte[]> Execute, int Parameters = 0)
{
    /// <summary>Whether a listing gives its value. It does not where the low bits of the code mean nothing.</summary>
    public bool ShowsValue { get; init; } = Last > First;

    /// <summary>A command without parameters that has one code.</summary>
    public static Instruction Plain(int code, string name, Action execute) => new(code, code, name, (_, _) => execute());

    /// <summary>A command whose code holds its value.</summary>
    public static Instruction Range(int first, int last, string name, Action<int> execute) =>
        new(first, last, name, (value, _) => execute(value));

    /// <summary>A command with one parameter. Without an action it sets something that no picture shows.</summary>
    public static Instruction Setting(int code, string name, Action<byte>? execute = null) =>
        new(code, code, name, (_, parameters) => execute?.Invoke(parameters[0]), Parameters: 1);
}
