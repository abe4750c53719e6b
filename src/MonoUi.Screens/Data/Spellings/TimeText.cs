namespace MonoUi.Screens.Data.Spellings;

/// <summary>Reads a date, a time of day or both, in the spellings that spreadsheets and loggers use.</summary>
internal ref struct TimeText(ReadOnlySpan<char> text)
{
    private const int LongestText = 64;
    private const int CompactDateDigits = 8;
    private const int CompactClockDigits = 6;

    private ReadOnlySpan<char> _rest = text;
    private Stamp _stamp;
    private (int First, int Second, int Third) _fields;
    private int _fieldCount;
    private int _month;
    private bool _startsWithYear;

    private readonly char Next => _rest.IsEmpty ? '\0' : NumberText.Narrow(_rest[0]);

    public static bool TryParse(ReadOnlySpan<char> cell, out Stamp stamp)
    {
        var parser = new TimeText(cell);
        parser.ReadIsoStart();
        var isTime = cell.Length <= LongestText && parser.ReadParts() && parser.ArrangeDate();
        stamp = parser._stamp;
        return isTime;
    }

    // A short cut for the commonest date, which leaves the parser as reading it field by field would.
    private void ReadIsoStart()
    {
        const int DateLength = 11;
        var text = _rest;
        if (text is [_, _, _, _, '-', _, _, '-', _, _, 'T' or ' ', ..]
            && (Pair(text, 0), Pair(text, 2), Pair(text, 5), Pair(text, 8))
                is ( >= 0 and var century, >= 0 and var year, >= 0 and var month, >= 0 and var day))
        {
            (_fields, _fieldCount, _startsWithYear) = (((100 * century) + year, month, day), 3, true);
            _rest = text[DateLength..];
        }

        static int Pair(ReadOnlySpan<char> text, int at) =>
            char.IsAsciiDigit(text[at]) && char.IsAsciiDigit(text[at + 1]) ? (10 * (text[at] - '0')) + (text[at + 1] - '0') : -1;
    }

    private bool ReadParts()
    {
        while (!_rest.IsEmpty)
        {
            var isValid = Next switch
            {
                >= '0' and <= '9' => ReadFieldOrClock(),
                '+' or '-' when _stamp.HasClock && _fieldCount != 1 => ReadOffset(),
                ' ' or '-' or '/' or '.' or ',' or '_' or '[' or ']' or '\u00A0' or '\u202F' => Skip(Next),
                _ => ReadWord(),
            };
            if (!isValid)
            {
                return false;
            }
        }

        return true;
    }

    private bool ReadFieldOrClock()
    {
        var number = ReadDigits(out var digits);
        if (_fieldCount == 3 && digits == CompactClockDigits)
        {
            return SetClock(number / 10_000, number / 100 % 100, (number % 100) + ReadFraction());
        }

        if (_fieldCount == 3 && digits == 4 && !_stamp.HasClock)
        {
            return SetClock(number / 100, number % 100, 0);
        }

        // EXIF writes its dates with colons too.
        var isInDate = digits == CompactDateDigits || (_fieldCount == 0 && digits == 4 && _rest.Contains(' '));
        if (Next == ':' && !isInDate && !(_fieldCount == 1 && _startsWithYear))
        {
            return ReadClock(number);
        }

        if (_fieldCount == 0 && digits == CompactDateDigits && Next is 'T' or ' ' or '_' or '-' or ':')
        {
            Skip(':');
            (_fields, _fieldCount, _startsWithYear) = ((number / 10_000, number / 100 % 100, number % 100), 3, true);
            return true;
        }

        _startsWithYear |= _fieldCount == 0 && digits == 4;
        _stamp.IsDotted |= _fieldCount == 0 && Next == '.';
        _fields = _fieldCount switch
        {
            0 => (number, 0, 0),
            1 => (_fields.First, number, 0),
            _ => (_fields.First, _fields.Second, number),
        };
        var isFollowedWell = Next != ',' || _month > 0 || _fieldCount == 2;
        Skip(':');
        return ++_fieldCount <= 3 && digits is 1 or 2 or 4 && isFollowedWell;
    }

    private bool ReadClock(int hours)
    {
        Skip(':');
        var minutes = ReadDigits(out var digits);
        if (Skip(':'))
        {
            var seconds = ReadDigits(out var secondDigits);
            return digits is 1 or 2 && secondDigits is 1 or 2 && SetClock(hours, minutes, seconds + ReadFraction());
        }

        // A stopwatch's 12:34.5 is minutes and seconds.
        return digits == 2 && (_rest is ['.' or ',', >= '0' and <= '9', ..]
            ? SetClock(hours / 60, hours % 60, minutes + ReadFraction())
            : SetClock(hours, minutes, 0));
    }

    private bool SetClock(int hours, int minutes, double seconds)
    {
        var isFirst = !_stamp.HasClock;
        (_stamp.HasClock, _stamp.Seconds) = (true, (((hours * 60.0) + minutes) * 60) + seconds);
        return isFirst && minutes < 60 && seconds < 61 && hours <= (_fieldCount > 0 ? 24 : 99_999);
    }

    private double ReadFraction()
    {
        if (_rest is not ['.' or ',' or ':', >= '0' and <= '9', ..])
        {
            return 0;
        }

        _rest = _rest[1..];
        var fraction = ReadDigits(out var digits);
        return fraction / Math.Pow(10, Math.Min(digits, 9));
    }

    private bool ReadOffset()
    {
        var sign = Next == '-' ? -1 : 1;
        Skip(Next);
        var number = ReadDigits(out var digits);
        var (hours, minutes) = digits == 4 ? Math.DivRem(number, 100) : (number, Skip(':') ? ReadDigits(out _) : 0);
        _stamp.Offset = (short)(sign * ((hours * 60) + minutes));
        return digits > 0 && hours <= 14 && minutes < 60 && _fieldCount > 0;
    }

    private bool ReadWord()
    {
        var length = 0;
        while (length < _rest.Length && (char.IsLetter(_rest[length]) || _rest[length..] is ['.', 'm' or 'M', ..] && length == 1))
        {
            length++;
        }

        var word = _rest[..length];
        _rest = _rest[length..];
        if (word is ['a' or 'A' or 'p' or 'P', 'm' or 'M'] or ['a' or 'A' or 'p' or 'P', '.', 'm' or 'M'])
        {
            const int HalfDay = Stamp.SecondsPerDay / 2;
            _stamp.Seconds = (_stamp.Seconds % HalfDay) + (word[0] is 'p' or 'P' ? HalfDay : 0);
            return _stamp.HasClock;
        }

        if (word is "Z" or "z" or "UTC" or "GMT")
        {
            _stamp.Offset = 0;
            return _stamp.HasClock;
        }

        if (word is "T" or "t" or "st" or "nd" or "rd" or "th" or "at" or "de" or "年" or "月" or "日" or "년" or "월" or "일")
        {
            return _fieldCount > 0;
        }

        if (_month == 0 && MonthNames.Find(word) is > 0 and var month)
        {
            _month = month;
            return true;
        }

        // The name of a zone, such as CEST, does not say its offset; the clock is read as written.
        return MonthNames.IsWeekday(word) || (_stamp.HasClock && word is [_, _, .., 'T'] && word.Length <= 5);
    }

    // Digits past the ninth are read but not kept.
    private int ReadDigits(out int digits)
    {
        var number = 0;
        for (digits = 0; Next is >= '0' and <= '9' and var digit; digits++)
        {
            number = digits < 9 ? (number * 10) + (digit - '0') : number;
            _rest = _rest[1..];
        }

        return number;
    }

    private bool Skip(char letter)
    {
        var isNext = !_rest.IsEmpty && Next == letter;
        _rest = isNext ? _rest[1..] : _rest;
        return isNext;
    }

    private bool ArrangeDate()
    {
        var (first, second, third) = _fields;
        (int Year, int Month, int Day)? ordered = (_month > 0, _fieldCount, _startsWithYear) switch
        {
            (true, 2, true) => (first, _month, second),
            (true, 2, false) => (second, _month, first),
            (true, 1, true) => (first, _month, 1),
            (false, 3, true) => (first, second, third),
            (false, 2, true) when !_stamp.IsDotted => (first, second, 1),
            (false, 2, false) when second >= 1000 && !_stamp.IsDotted => (second, first, 1),
            _ => null,
        };
        if (ordered is null && (_month > 0 || _fieldCount != 3))
        {
            return _stamp.HasClock && _fieldCount == 0 && _month == 0;
        }

        (first, second, third) = ordered ?? _fields;
        (_stamp.First, _stamp.Second, _stamp.Third) = ((short)first, (byte)Math.Min(second, byte.MaxValue), (short)third);
        (_stamp.HasDate, _stamp.IsOrdered) = (true, ordered is not null);
        return (_stamp.Days(DateOrder.YearMonthDay) ?? _stamp.Days(DateOrder.DayMonthYear) ?? _stamp.Days(DateOrder.MonthDayYear))
            is not null;
    }
}
