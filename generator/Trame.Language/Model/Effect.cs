namespace Trame.Language.Model;

/// <summary>What a command does to a device.</summary>
internal enum Effect
{
    Read,
    Write,
    Destructive,
}
