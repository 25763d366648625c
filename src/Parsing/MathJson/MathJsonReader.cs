using Algebra.Semantics;
using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;

namespace Algebra.Parsing;

/// <summary>
/// Reads MathJSON as Compute Engine 0.140 writes it, canonical or not, and as we write it. Its limits are wide enough for
/// all that we write, since a stored formula must open again.
/// </summary>
internal sealed class MathJsonReader
{
    public const string InvalidJson = "invalid-json";
    public const string InvalidMathJson = "invalid-mathjson";
    public const string UnknownOperator = "unknown-operator";

    /// <summary>
    /// MathJSON is this many times longer than the longest LaTeX at most, which by default is where our writer stops.
    /// </summary>
    private const long LengthFactor = 20;

    /// <summary>A decimal can have more places than its fraction has digits: 2^-n has n.</summary>
    private const long DigitsFactor = 5;

    public static readonly string TooDeep =
        FormattableString.Invariant($"The formula has more than {Expr.MaxDepth:N0} levels of nesting.");

    private static readonly Dictionary<string, ConstantKind> Constants = KindNames.Index<ConstantKind>(MathJsonNames.NameFor);

    /// <summary>
    /// By the place of their placeholders. Parts such as Limits mean nothing alone, so only those left in the tree count.
    /// </summary>
    private readonly Dictionary<SourceSpan, (string Code, string Message)> _faults = [];
    private readonly SyntaxLog _log = new();

    private MathJsonReader(ReaderSettings settings) => Settings = settings;

    public ReaderSettings Settings { get; }

    /// <summary>Reads a formula. Faults are diagnostics, never exceptions.</summary>
    public static ReadResult Read(string json, ReaderSettings settings)
    {
        var reader = new MathJsonReader(settings);
        var log = reader._log;
        if (json.Length > LengthFactor * settings.Limits.MaxLength)
        {
            var most = LengthFactor * settings.Limits.MaxLength;
            var message = FormattableString.Invariant(
                $"The MathJSON has more than {most:N0} characters (Limits.MaxLength × {LengthFactor}).");
            log.Stop(message, default);
        }

        if (log.HasErrors || new JsonTermScanner(json, log, reader.Interpret).Scan() is not { } whole)
            return new ReadResult(new Placeholder(), log.Diagnostics, HasErrors: true);

        var tree = reader.Read(whole);
        foreach (var hole in reader._faults.Count == 0 ? [] : tree.DescendantsAndSelf().OfType<Placeholder>())
        {
            var (code, message) = reader._faults[hole.Span];
            log.Error(code, message, hole.Span);
        }

        return new ReadResult(tree, log.Diagnostics, log.HasErrors);
    }

    public Expr Read(JsonTerm term) => term switch
    {
        { Meaning: { } meaning } => meaning,
        { Kind: JsonTermKind.Words } => new Text(term.Text) { Span = term.Span },
        { Kind: JsonTermKind.Shorthand, Text: ['\'', .. var words, '\''] } => new Text(words) { Span = term.Span },
        { Kind: JsonTermKind.Number } or { Kind: JsonTermKind.Shorthand, Text: [(>= '0' and <= '9') or '+' or '-', ..] } =>
            ReadNumber(term),
        { Kind: JsonTermKind.Shorthand } => ReadSymbol(term),
        _ => Fault(term, InvalidMathJson,
            "MathJSON is a number, a string, an array that starts with an operator, or an object with num, sym, str or fn."),
    };

    public ImmutableArray<Expr> ReadAll(IEnumerable<JsonTerm> terms) => [.. terms.Select(Read)];

    public Placeholder Fault(JsonTerm term, string code, string message)
    {
        _faults[term.Span] = (code, message);
        return new Placeholder { Span = term.Span };
    }

    private Expr Interpret(JsonTerm term)
    {
        try
        {
            var meaning = MathJsonOperators.Read(this, term);
            return meaning is null
                ? Fault(term, InvalidMathJson, $"{term.Text} cannot be read with these operands, or in this place.")

                // A congruence repeats its modulus, so nesting them could double the tree at each level.
                : meaning.Size > 4L * term.Span.Length
                    ? Fault(term, SyntaxCodes.LimitExceeded, "This expression stands for too large a formula.")
                : meaning.Span == default ? meaning.At(term.Span)
                : meaning;
        }
        catch (LatexAlgebraException fault) when (fault.IsLimit())
        {
            _log.Stop(fault.Error.Code == AlgebraErrors.DepthLimitCode ? TooDeep : fault.Error.Message, term.Span);
            return new Placeholder();
        }
    }

    private Expr ReadNumber(JsonTerm term) => term.Text switch
    {
        "NaN" => new Constant(ConstantKind.Undefined) { Span = term.Span },
        "Infinity" or "+Infinity" => new Constant(ConstantKind.Infinity) { Span = term.Span },
        "-Infinity" => new Negation(new Constant(ConstantKind.Infinity) { Span = term.Span }) { Span = term.Span },
        var text when !DecimalLiteral.IsValid(text) => Fault(term, ReaderCodes.InvalidNumber, "This is not a number."),
        var text => DecimalLiteral.Read(text, DigitsFactor * Settings.Limits.MaxDigits, term.Span)
            ?? Fault(term, SyntaxCodes.LimitExceeded, "This number has too many digits (Limits.MaxDigits)."),
    };

    private Expr ReadSymbol(JsonTerm term)
    {
        if (LibraryValueOf(term.Text) is { } value)
            return value.Rewrite(node => node.At(term.Span));
        if (MathJsonNames.Read(term.Text is ['`', .. var verbatim, '`'] ? verbatim : term.Text) is not { } name)
            return Fault(term, InvalidMathJson, "This is not a name. Words are written in single quotes, as \"'words'\".");
        if (MathJsonNames.IsLibraryName(term.Text) && name.Name == term.Text && Settings.Variables?.Contains(name.Name) != true)
            _log.Warn(UnknownOperator, $"{term.Text} is not a known constant, so it was read as a variable.", term.Span);
        return new Symbol(name) { Span = term.Span };
    }

    private Expr? LibraryValueOf(string name) => name switch
    {
        _ when Constants.TryGetValue(name, out var kind) => new Constant(kind),
        "e" or "i" => Settings.Variables?.Contains(name) == true
            ? null
            : new Constant(name == "e" ? ConstantKind.E : ConstantKind.ImaginaryUnit),
        "NegativeInfinity" => new Negation(new Constant(ConstantKind.Infinity)),
        "NaN" or "ComplexInfinity" => new Constant(ConstantKind.Undefined),
        "Half" => new Quotient(Canonical.One, new Number(2)),
        "GoldenRatio" => new Quotient(new Sum(Canonical.One, new Root(new Number(5))), new Number(2)),
        "EmptySet" => new Collection(CollectionKind.Set),
        "PositiveNumbers" or "NonNegativeNumbers" =>
            new Interval(Canonical.Zero, Canonical.Infinity, name[0] == 'N', includesUpper: false),
        "NegativeNumbers" or "NonPositiveNumbers" =>
            new Interval(new Negation(Canonical.Infinity), Canonical.Zero, false, name[1] == 'o'),
        _ => null,
    };
}
