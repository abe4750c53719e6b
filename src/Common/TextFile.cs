using System.Text;

namespace MonoUi.Common;

/// <summary>
/// Decodes a user's text however it was saved. Every line ends in LF, and byte-order marks, a closing Ctrl+Z and NUL padding
/// are gone. A byte-order mark outranks the <c>encoding</c> argument. Binary content is refused.
/// </summary>
internal static class TextFile
{
    public static string Decode(byte[] bytes, string? name, Encoding? encoding = null)
    {
        using var reader = new TextFileReader(new MemoryStream(bytes, writable: false), name, encoding);
        return reader.ReadToEnd();
    }
}
