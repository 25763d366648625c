namespace Algebra.Semantics.Diagnostics;

/// <summary>The ways in which calculus fails: a value that does not exist, and a method that does not apply.</summary>
internal static class CalculusErrors
{
    public static LatexAlgebraException NoLimit(string reason) =>
        AlgebraErrors.Undefined($"The limit does not exist: {reason}.");

    public static LatexAlgebraException Diverges(string what) => AlgebraErrors.Undefined($"The {what} diverges.");

    /// <summary>Abandons a method from deep inside it. <see cref="Attempt"/> turns that into null.</summary>
    public static LatexAlgebraException Undecided() =>
        AlgebraErrors.Unsupported("The behaviour of the formula could not be determined.");

    /// <summary>The result of a method, or null if it does not apply or meets an undefined value on its way.</summary>
    public static T? Attempt<T>(Func<T?> method)
    {
        try
        {
            return method();
        }
        catch (LatexAlgebraException exception)
            when (exception.Error.Code == AlgebraErrors.UnsupportedCode || exception.IsUndefinedValue())
        {
            return default;
        }
    }
}
