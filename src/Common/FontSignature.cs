namespace MonoUi.Common;

/// <summary>The first bytes of outline font files, which the core recognises and Imaging reads.</summary>
internal static class FontSignature
{
    public static bool IsOutline(ReadOnlySpan<byte> file) =>
        IsOpenType(file) || IsCollection(file) || IsWoff(file) || IsWoff2(file);

    public static bool IsOpenType(ReadOnlySpan<byte> file) =>
        file.StartsWith("\0\u0001\0\0"u8) || file.StartsWith("OTTO"u8) || file.StartsWith("true"u8);

    public static bool IsCollection(ReadOnlySpan<byte> file) => file.StartsWith("ttcf"u8);

    public static bool IsWoff(ReadOnlySpan<byte> file) => file.StartsWith("wOFF"u8);

    public static bool IsWoff2(ReadOnlySpan<byte> file) => file.StartsWith("wOF2"u8);
}
