namespace Algebra;

/// <summary>The unit of an angle that has no degree sign.</summary>
public enum AngleUnit
{
    /// <summary>A full turn is 2π.</summary>
    Radians,

    /// <summary>A full turn is 360.</summary>
    Degrees,
}
