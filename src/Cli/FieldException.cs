namespace Algebra.Cli;

/// <summary>An error in LaTeX other than the formula itself, such as a definition or a variable's value.</summary>
internal sealed class FieldException(string field, string latex, LatexAlgebraException fault) : Exception(fault.Message, fault)
{
    /// <summary>The request's field that holds the LaTeX.</summary>
    public string Field { get; } = field;

    public string Latex { get; } = latex;

    public LatexAlgebraException Fault { get; } = fault;

    public static T Guard<T>(string field, string latex, Func<string, T> read)
    {
        try
        {
            return read(latex);
        }
        catch (LatexAlgebraException fault)
        {
            throw new FieldException(field, latex, fault);
        }
    }
}
