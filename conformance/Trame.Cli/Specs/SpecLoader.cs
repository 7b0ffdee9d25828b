using Trame.Cli.Errors;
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

        if (AssemblyLoader.IsPath(spec))
        {
            return AssemblyLoader.Load(spec);
        }

        if (SpecSource.IsPath(spec) || File.Exists(spec))
        {
            return Compile(SpecSource.Load(spec));
        }

        // The rest of a setting that lacks its quotes ends up here, and may hold a password.
        if (spec.Contains('=', StringComparison.Ordinal))
        {
            throw ToolException.Usage("An argument with = stands where a SPEC should. Put a setting that has spaces between quotes.");
        }

        string suggestion = Spelling.Suggest(spec, BuiltInProtocols.Names);
        string builtInNames = string.Join(", ", BuiltInProtocols.Names);
        throw ToolException.Usage($"Unknown spec '{spec}'.{suggestion} Give {builtInNames} or the path of a .trame file.");
    }

    /// <summary>A type by its name, or a request by its command's.</summary>
    public static TypeDescriptor TypeOf(Protocol protocol, string name)
    {
        ProtocolDescriptor spec = protocol.Descriptor;
        TypeDescriptor? found = spec.Types.FirstOrDefault(type => type.Name == name);
        found ??= spec.Commands.FirstOrDefault(command => command.Name == name)?.Request;
        if (found is not null)
        {
            return found;
        }

        string suggestion = Spelling.Suggest(name, spec.Types.Select(type => type.Name));
        throw ToolException.Usage($"{spec.Name} has no type '{name}'.{suggestion}");
    }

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
