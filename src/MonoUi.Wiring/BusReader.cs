using MonoUi.Common.Yaml;
using MonoUi.Controllers.Modules;
using MonoUi.Controllers.PinMaps;
using MonoUi.Hardware.Wirings;

namespace MonoUi.Wiring;

/// <summary>Reads the one section of a wiring file that says how the module is connected.</summary>
internal sealed class BusReader(PinReader pins)
{
    public static IReadOnlyList<string> Keys { get; } = ["parallel", "spi", "i2c"];

    /// <summary>The wiring, and the node at which to report that it does not fit the module.</summary>
    public (ModuleWiring Wiring, YamlNode Node) Read(YamlFields file, Controller controller)
    {
        var sections =
            Keys.Where(key => file.Find(key) is not null).Select(key => (Key: key, Entry: file.Find(key)!.Value)).ToList();
        if (sections is not [var (key, (keyNode, node))])
        {
            var place = sections.Count == 0 ? file.Node : sections[1].Entry.Key;
            throw place.Error("Give exactly one of 'parallel', 'spi' and 'i2c'.");
        }

        ModuleWiring wiring = key switch
        {
            "parallel" => ReadParallel(node, is8080: controller.Interfaces.Any(bus => bus.Kind == BusKind.Parallel8080)),
            "spi" => ReadSpi(node),
            _ when controller.Interfaces.FirstOrDefault(bus => bus.Kind == BusKind.I2c) is { } bus => ReadI2c(node, bus),
            _ => ReadBackpack(node),
        };
        return (wiring, keyNode);
    }

    private static ChipSelectTable ReadSelectTable(YamlNode node)
    {
        var fields = node.AsFields("select table", "chips", "idle");
        string[] chips = [.. fields.Required("chips").AsList().Select(row => row.AsText())];
        return node.Locate(() => ChipSelectTable.Parse(chips, fields["idle"]?.AsText()));
    }

    private static BackpackWiring ReadBackpack(YamlNode node)
    {
        var fields = node.AsFields("i2c", "backpack", "bus", "address", "frequency");
        var usual = new BackpackWiring();
        var backpack = fields["backpack"] switch
        {
            null => usual.Backpack,
            YamlScalar name => name.Locate(() => Backpack.Find(name.Text)),
            var map => ReadPinMap(map),
        };
        return new BackpackWiring
        {
            Backpack = fields["address"] is { } address ? backpack with { Address = ReadAddress(address) } : backpack,
            Bus = fields["bus"]?.AsInt(minimum: 0) ?? usual.Bus,
            Frequency = Hertz.Read(fields["frequency"]),
        };
    }

    // i2cdetect prints 27 for 0x27. No backpack has the decimal address 27, so that slip is caught here.
    private static int ReadAddress(YamlNode node) =>
        (node as YamlScalar)?.ToDouble() is (>= 0x20 and <= 0x27) or (>= 0x38 and <= 0x3F)
            ? node.AsInt()
            : throw node.Expected("an address from 0x20 to 0x27 or from 0x38 to 0x3F", "Put 0x before what i2cdetect shows.");

    // The chip has few addresses, so each spelling is plain: 0x3C, 60, the 3c of i2cdetect, and the doubled 0x78 of its board.
    private static int ReadChipAddress(YamlNode node, IReadOnlyList<int> addresses)
    {
        var text = node.AsText();
        double?[] readings = [((YamlScalar)node).ToDouble(), new YamlScalar(node.Location, $"0x{text}", false).ToDouble()];
        return addresses.Cast<int?>().FirstOrDefault(address => readings.Contains(address) || readings.Contains(2 * address))
            ?? throw node.Expected($"the address {string.Join(" or ", addresses.Select(address => $"0x{address:X2}"))}");
    }

    private static Backpack ReadPinMap(YamlNode node)
    {
        var fields = node.AsFields("backpack", "expander", "rs", "rw|r/w", "e|en", "data", "backlight", "backlight-active-low");
        var expander = fields["expander"]?.AsEnum<PortExpander>("expander") ?? PortExpander.Pcf8574;
        return new Backpack
        {
            Expander = expander,
            Address = (expander == PortExpander.Pcf8574 ? Backpack.Pcf8574 : Backpack.Mcp23008).Address,
            RegisterSelect = PortBit(fields.Required("rs")),
            ReadWrite = fields["rw"] is { } readWrite ? PortBit(readWrite) : null,
            Enable = PortBit(fields.Required("e")),
            Data = [.. fields.Required("data").AsList().Select(PortBit)],
            Backlight = fields["backlight"] is { } backlight ? PortBit(backlight) : null,
            BacklightActiveLow = fields["backlight-active-low"]?.AsBool() ?? false,
        };

        static int PortBit(YamlNode bit) => bit.AsInt(0, 7);
    }

    // The keys are the names that are printed on the module, so they differ between the two styles.
    private ParallelWiring ReadParallel(YamlNode node, bool is8080)
    {
        string[] ownKeys = is8080
            ? ["cd|c/d|rs", "wr|/wr", "rd|/rd", "ce|/ce|cs"]
            : ["rs|di|d/i", "e|en|e1", "e2|en2", "rw|r/w", "cs|select", "cs-table"];
        var fields = node.AsFields("parallel bus", [.. ownKeys, "data", "reset|rst|/rst|/reset", "poll"]);
        var data = fields.Required("data");
        var lowestBit = data.AsList().Count == 4 ? 4 : 0;
        return new ParallelWiring
        {
            RegisterSelect = pins.Read(fields.Required(is8080 ? "cd" : "rs"), is8080 ? "C/D" : "RS"),
            Read = pins.ReadOptional(fields[is8080 ? "rd" : "rw"], is8080 ? "/RD" : "R/W"),
            Strobe = pins.Read(fields.Required(is8080 ? "wr" : "e"), is8080 ? "/WR" : "E"),
            SecondStrobe = is8080 ? null : pins.ReadOptional(fields["e2"], "E2"),
            Data = pins.ReadList(data, bit => $"DB{lowestBit + bit}"),
            Select = pins.ReadList(fields["cs"], line => is8080 ? "/CE" : $"CS{line + 1}"),
            SelectTable = !is8080 && fields["cs-table"] is { } table ? ReadSelectTable(table) : null,
            Reset = pins.ReadOptional(fields["reset"], "reset"),
            Poll = fields["poll"]?.AsBool() ?? false,
        };
    }

    private I2cWiring ReadI2c(YamlNode node, BusInterface bus)
    {
        var fields = node.AsFields("I2C bus", "bus", "address", "reset|rst|res", "frequency");
        return new I2cWiring
        {
            Bus = fields["bus"]?.AsInt(minimum: 0) ?? new I2cWiring().Bus,
            Address = fields["address"] is { } address ? ReadChipAddress(address, bus.Addresses) : null,
            Reset = pins.ReadOptional(fields["reset"], "reset"),
            Frequency = Hertz.Read(fields["frequency"]),
        };
    }

    private SpiWiring ReadSpi(YamlNode node)
    {
        var fields = node.AsFields("SPI bus", "bus", "chip-select", "a0|dc|d/c|rs", "reset|rst|rstb|res", "frequency");
        return new SpiWiring
        {
            Bus = fields["bus"]?.AsInt(minimum: 0) ?? 0,
            ChipSelect = fields["chip-select"]?.AsInt(minimum: 0) ?? 0,
            RegisterSelect = pins.ReadOptional(fields["a0"], "A0") ?? SpiWiring.NotWired,
            Reset = pins.ReadOptional(fields["reset"], "reset") ?? SpiWiring.NotWired,
            Frequency = Hertz.Read(fields["frequency"]),
        };
    }
}
