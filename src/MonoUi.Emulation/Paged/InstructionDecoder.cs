using MonoUi.Controllers.Buses;
using MonoUi.Emulation.Chips;

namespace MonoUi.Emulation.Paged;

/// <summary>Gathers command bytes into instructions. A half-sent one outlives a stop, a deselect and any data.</summary>
internal sealed class InstructionDecoder
{
    private const int MostParameters = 7;

    private readonly ControllerEmulator _emulator;
    private readonly Instruction?[] _byCode = new Instruction?[256];
    private readonly byte[] _parameters = new byte[MostParameters];
    private Instruction? _waiting;
    private int _value;
    private int _count;

    /// <summary>Of two instructions with the same code, the later counts.</summary>
    public InstructionDecoder(ControllerEmulator emulator, IEnumerable<Instruction> table)
    {
        _emulator = emulator;
        foreach (var instruction in table)
        {
            _byCode.AsSpan(instruction.First..(instruction.Last + 1)).Fill(instruction);
        }
    }

    /// <summary>The one command that a locked chip still obeys; null while it obeys all.</summary>
    public int? LockedBut { get; set; }

    /// <summary>Told of each code that is not in the table.</summary>
    public Action<byte>? Undefined { get; init; }

    public void Reset() => (_waiting, LockedBut) = (null, null);

    /// <summary>Leaves it waiting for the parameters of any command, or of none.</summary>
    public void Scramble(Random junk)
    {
        var waiting = _byCode.Where(instruction => instruction?.Parameters > 0).Append(null).ToList();
        (_waiting, _value, _count) = (waiting[junk.Next(waiting.Count)], 0, 0);
    }

    public void Take(byte code)
    {
        if (_waiting is not null)
        {
            _emulator.Decode(1, Register.Command, code, "parameter");
            _parameters[_count++] = code;
        }
        else if (LockedBut is { } key && code != key)
        {
            _emulator.Decode(1, Register.Command, code, "locked out");
        }
        else if (_byCode[code] is { } instruction)
        {
            (_waiting, _value, _count) = (instruction, code - instruction.First, 0);
            if (_emulator.IsDecoding)
            {
                var meaning = instruction.ShowsValue ? $"{instruction.Name} {_value}" : instruction.Name;
                _emulator.Decode(1, Register.Command, code, meaning);
            }
        }
        else
        {
            _emulator.Decode(1, Register.Command, code, "undefined");
            _emulator.Violations.Report("Undefined command", code, "one from the datasheet's table");
            Undefined?.Invoke(code);
        }

        if (_waiting is { } complete && _count == complete.Parameters)
        {
            _waiting = null;
            complete.Execute(_value, _parameters);
        }
    }
}
