namespace Algebra.Parsing;

/// <summary>The lexemes of the rows that are being read. A row inside another, such as a numerator, lies on top of it.</summary>
internal sealed class LexemeBuffer
{
    private Lexeme[] _items = new Lexeme[64];
    private int _used;
    private Gap _gap;
    private (int Open, int Close)? _loneBrace;

    /// <summary>The lexeme that stands for all before a row's start.</summary>
    public static ref readonly Lexeme Nothing => ref None;

    private static readonly Lexeme None;

    public int Count { get; private set; }

    public int Capacity => _items.Length;

    /// <summary>Where the row that is being written starts.</summary>
    public int RowStart { get; private set; }

    /// <summary>One bit for each kind in that row, so that a pass with nothing to do costs nothing.</summary>
    private ulong Kinds { get; set; }

    public bool HasWideGap { get; private set; }

    public bool HasLetterRun { get; private set; }

    public bool HasDigitRun { get; private set; }

    public Span<Lexeme> Row => _items.AsSpan(RowStart, Count - RowStart);

    /// <summary>A lexeme of the row that is being written, counted from its end: 1 is the last.</summary>
    public ref readonly Lexeme FromEnd(int distance = 1) =>
        ref Count - distance >= RowStart ? ref _items[Count - distance] : ref None;

    public ref Lexeme this[int index] => ref _items[index];

    public void StartRow()
    {
        (RowStart, Kinds, _gap, _loneBrace) = (Count, 0, Gap.None, null);
        HasWideGap = HasLetterRun = HasDigitRun = false;
    }

    /// <summary>Notes a <c>\left\{ … \right.</c> that starts at an index and has just ended.</summary>
    public void NoteLoneBrace(int open) => _loneBrace = (open, Count - 1);

    /// <summary>Makes that brace a plain one that is still open: scanners split a set in two where it holds text.</summary>
    public bool TryReopenBrace()
    {
        if (_loneBrace is not var (open, close))
            return false;
        _items[open].Traits = LexemeTraits.Paired;
        Array.Copy(_items, close + 1, _items, close, --Count - close);
        _loneBrace = null;
        return true;
    }

    public bool Has(LexemeKind kind) => (Kinds >> (int)kind & 1) != 0;

    public void AddGap(Gap gap) => _gap = gap > _gap ? gap : _gap;

    public void Add(LexemeKind kind, SourceSpan span, int code = 0) => Add(new Lexeme(kind, span, code));

    public void Add(in Lexeme lexeme)
    {
        if (Count == _items.Length)
            Array.Resize(ref _items, Count * 2);

        var previous = FromEnd().Kind;
        HasLetterRun |= previous == LexemeKind.Letter && lexeme.Kind is LexemeKind.Letter or LexemeKind.Number;
        HasDigitRun |= previous == LexemeKind.Number && lexeme.Kind == LexemeKind.Number;
        HasWideGap |= _gap == Gap.Wide;
        Kinds |= 1UL << (int)lexeme.Kind;
        _items[Count] = lexeme;
        _items[Count++].Gap = _gap;
        (_gap, _used) = (Gap.None, Math.Max(_used, Count));
    }

    /// <summary>Puts one lexeme in the place of the last few, as ≤ takes that of &lt; when = follows.</summary>
    public void Fuse(int count, Lexeme whole)
    {
        var first = FromEnd(count);
        (Count, _gap) = (Count - count, first.Gap);
        Add(whole with { Span = first.Span.Cover(whole.Span) });
    }

    public void Truncate(int count) => Count = count;

    /// <summary>Keeps the first lexemes of the row that is being written.</summary>
    public void ShortenRow(int length) => Count = RowStart + length;

    /// <summary>Lets go of the syntax tree.</summary>
    public void Clear()
    {
        Array.Clear(_items, 0, _used);
        (Count, _used) = (0, 0);
    }
}
