using Trame.Cli.Output;
using Trame.Descriptors;
using Trame.Specs;
using Trame.Text;

namespace Trame.Cli.Specs;

/// <summary>Finds the protocol that a SPEC argument stands for. Only a path loads the compiler.</summary>
internal static class SpecLoader
{
    public static Protocol Load(string spec)
    {
        if (BuiltInProtocols.Find(spec.Trim().ToLowerInvariant()) is { } builtIn)
        {
            return builtIn;
        }

        if (SpecSource.IsPath(spec) || File.Exists(spec))
        {
            return Compile(SpecSource.Load(spec));
        }

        // The rest of a setting that lacks its quotes ends up here, and may hold a password.
        throw ToolException.Usage(
            spec.Contains('=', StringComparison.Ordinal)
                ? "An argument with = stands where a SPEC should. Put a setting that has spaces between quotes."
                : $"Unknown spec '{spec}'.{Spelling.Suggest(spec, BuiltInProtocols.Names)} Give {string.Join(", ", BuiltInProtocols.Names)} or the path of a .trame file."
        );
    }

    public static TypeDescriptor TypeOf(Protocol protocol, string name) =>
        protocol.Descriptor.Types.FirstOrDefault(type => type.Name == name)
        ?? protocol.Descriptor.Commands.FirstOrDefault(command => command.Name == name)?.Request
        ?? throw ToolException.Usage(
            $"{protocol.Descriptor.Name} has no type '{name}'.{Spelling.Suggest(name, protocol.Descriptor.Types.Select(type => type.Name))}"
        );

    private static Protocol Compile(SpecSource source)
    {
        Compiled compiled = SpecCompiler.Compile(source);
        compiled.Mistakes.ToList().ForEach(mistake => mistake.Print(source, Terminal.Error));
        ProtocolDescriptor descriptor = compiled.Descriptor
            ?? throw new ToolException(ExitCode.Failure, $"{source.Show(source.Path)} has mistakes.");

        // A spec that is a built-in one to the letter has that one's procedure and simulator.
        return BuiltInProtocols.Find(descriptor.Name) is { } builtIn && builtIn.Descriptor.SpecHash == descriptor.SpecHash
            ? builtIn
            : new(descriptor);
    }
}
