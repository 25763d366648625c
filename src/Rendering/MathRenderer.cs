using Algebra.Rendering;

namespace Algebra;

/// <summary>
/// Draws LaTeX as TeX would. A formula needs no meaning to be drawn. A renderer is immutable, cheap to make and safe to
/// share between threads.
/// </summary>
public sealed class MathRenderer
{
    private readonly LatexAlgebra _algebra;

    /// <summary>A renderer for the built-in commands.</summary>
    /// <exception cref="LatexAlgebraException">An option is out of range.</exception>
    public MathRenderer(RenderOptions? options = null)
        : this(new LatexAlgebra(), options)
    {
    }

    /// <summary>A renderer that reads with the macros, commands, decimal mark and limits of <paramref name="reading"/>.</summary>
    /// <exception cref="LatexAlgebraException">An option is out of range.</exception>
    public MathRenderer(Options reading, RenderOptions? options = null)
        : this(new LatexAlgebra(reading), options)
    {
    }

    /// <summary>A renderer that reads with the macros, commands, decimal mark and limits of <paramref name="algebra"/>.</summary>
    /// <exception cref="LatexAlgebraException">An option is out of range.</exception>
    public MathRenderer(LatexAlgebra algebra, RenderOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(algebra);
        _algebra = algebra;
        Options = options ?? RenderOptions.Standard;
        Options.Validate();
    }

    /// <summary>How formulas are laid out, and how they look.</summary>
    public RenderOptions Options { get; }

    /// <summary>Lays a formula out. The result writes itself as SVG, PNG, PDF and so on.</summary>
    /// <exception cref="LatexAlgebraException">
    /// The formula is too large, or it is broken and <see cref="RenderOptions.DrawErrors"/> is off.
    /// </exception>
    public DisplayList Layout(string latex)
    {
        var result = TryLayout(latex);
        return result.DisplayList ?? throw new LatexAlgebraException(result.Diagnostics);
    }

    /// <summary>Lays a formula out, and reports its faults as diagnostics instead of throwing.</summary>
    public LayoutResult TryLayout(string latex)
    {
        ArgumentNullException.ThrowIfNull(latex);
        var syntax = _algebra.ParseSyntax(latex);
        if (syntax.HasErrors && !Options.DrawErrors)
            return new(null, Diagnostic.Locate(syntax.Diagnostics, latex));

        try
        {
            var list = Typesetter.Layout(syntax, latex, Options, _algebra.Options.Limits);
            if (!_algebra.Options.Strict || list.Diagnostics.IsEmpty)
                return new(list, list.Diagnostics);

            ImmutableArray<Diagnostic> errors = [.. list.Diagnostics.Select(fault => fault with { Severity = Severity.Error })];
            return new(Options.DrawErrors ? list : null, errors);
        }
        catch (LatexAlgebraException refusal)
        {
            return new(null, Diagnostic.Locate([.. syntax.Diagnostics, .. refusal.Diagnostics], latex));
        }
    }

    /// <summary>The tree of TeX boxes as indented text, for debugging. Its form may change between versions.</summary>
    /// <exception cref="LatexAlgebraException"><see cref="Layout"/> would throw.</exception>
    public string DescribeBoxes(string latex)
    {
        Layout(latex);
        return Typesetter.Describe(_algebra.ParseSyntax(latex), latex, Options, _algebra.Options.Limits);
    }
}
