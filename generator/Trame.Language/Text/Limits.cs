namespace Trame.Language.Text;

/// <summary>What a spec may not exceed. Each is far above real use, and together they keep the compiler's stack and time bounded.</summary>
internal static class Limits
{
    public const int SpecCharacters = 4 * 1024 * 1024;
    public const int NameLength = 100;
    public const int ErrorsPerFile = 100;
    public const int SyntaxDepth = 64;
    public const int TypeDepth = 32;
    public const int Files = 64;
    public const int Declarations = 10_000;
    public const int ItemsPerType = 1024;
    public const int NestedFields = 1_000_000;
    public const int FormulaSteps = 10_000;
    public const int Roles = 64;
    public const int EnumMembers = 4096;
    public const int Spellings = 64;
    public const int FieldBytes = 65_535;
    public const int Repetitions = 65_535;
    public const int FrameBytes = 1024 * 1024;
    public const int MessageBytes = 1 << 30;
    public const int AmbiguitySteps = 2_000_000;

    /// <summary>The most that a field can <c>leave</c>.</summary>
    public const int BytesLeft = 64;

    /// <summary>The optional fields of one type that a decoder can go back on. Each doubles its work on wrong bytes.</summary>
    public const int TentativeFields = 4;

    /// <summary>The lengths of varying size in one list of items. Each that covers another doubles the work of measuring.</summary>
    public const int VaryingLengths = 8;
}
