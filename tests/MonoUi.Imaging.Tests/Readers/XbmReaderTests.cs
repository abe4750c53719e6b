using System.Text;
using static MonoUi.Imaging.Tests.TestImages;

namespace MonoUi.Imaging.Tests.Readers;

public sealed class XbmReaderTests
{
    private const string Size = "#define a_width 10\n#define a_height 2\n";

    [Theory]
    [InlineData(Size + "static unsigned char a_bits[] = {\n 0x01, 0x02, 0x06, 0x00 };\n")]
    [InlineData(Size + "#define a_x_hot -1\nstatic short a_bits[] = { 0x0201, 0x0006 };")]
    [InlineData("#include <x.h>\r\n" + Size + "uint8_t a[a_height * 2] PROGMEM = { 1, 0X2, /* } */ 0b110, 0, // end\r\n};")]
    [InlineData("/* width 3 */\n#define a-width-2_width 10\n#define a-width-2_height 2\nchar a-width-2_bits[]={1,2,6,0}")]
    public void Every_spelling_gives_the_same_dots(string file) =>
        Assert.Equal("#........#\n.##.......", Load(file).ToBitmap().ToTextArt());

    [Theory]
    [InlineData(Size + "char a[] = {\n1, 2, 3 };", "picture:4: The array has 3 values, but 10x2 takes 4")]
    [InlineData(Size + "char a[] = { 0x100 };", "'0x100' is over 8 bits")]
    [InlineData(Size + "char a[] = { 0xZZ };", "not '0xZZ'")]
    [InlineData(Size + "char a[] = { 1, 2,", "ends too soon")]
    [InlineData("char a[] = { 1, 2, 3 };", "The size is missing")]
    public void A_fault_is_named(string file, string message) => Assert.Contains(message, Refusal(file));

    [Fact]
    public void A_damaged_file_loads_or_is_refused_in_little_memory() => Mutations.Check(
        Encoding.ASCII.GetBytes(Size + "/* a */ static char a_bits[] = { 0x01, 0x02, 0x06, 0x00 };"),
        rounds: 2000,
        mostBytes: 4 << 20);
}
