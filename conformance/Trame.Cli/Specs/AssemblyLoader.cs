using System.Reflection;
using System.Runtime.Loader;
using System.Text.RegularExpressions;
using Trame.Cli.Errors;
using Trame.Descriptors;

namespace Trame.Cli.Specs;

/// <summary>Finds a protocol in a user's assembly: <c>FILE.dll</c>, or <c>FILE.dll:NAME</c> where it has several.</summary>
internal static partial class AssemblyLoader
{
    public static bool IsPath(string spec) => PathAndName().IsMatch(spec);

    public static Protocol Load(string spec)
    {
        Match given = PathAndName().Match(spec);
        string path = given.Groups["path"].Value;
        string name = given.Groups["name"].Value;
        if (!File.Exists(path))
        {
            throw ToolException.Usage($"There is no file '{path}'.");
        }

        List<Protocol> all = Guard(path, () => ProtocolsIn(new UserContext(Path.GetFullPath(path)).Main));
        string names = string.Join(", ", all.Select(protocol => protocol.Descriptor.Name).Distinct());
        return all.FindAll(protocol => name.Length == 0 || protocol.Descriptor.Name == name || protocol.GetType().Name == name) switch
        {
            [{ Descriptor.OmitsCases: true }] => throw new ToolException(
                ExitCode.Failure,
                $"{path} was built with TrameIncludeCases set to false."
            ),
            [{ Descriptor.HasCustomProcedure: true } bare] when bare.GetType() == typeof(Protocol) => throw LacksProcedure(path, bare),
            [var only] => only,
            _ when all.Count == 0 => throw new ToolException(ExitCode.Failure, $"{path} has no protocol: its project has no .trame file."),
            [] => throw ToolException.Usage($"{path} has no protocol '{name}'. It has {names}."),
            var several => throw ToolException.Usage(
                $"{path} has several protocols. Add one of these to its path: {string.Join(", ", several.Select(each => ChoiceOf(each, several)))}."
            ),
        };
    }

    private static ToolException LacksProcedure(string path, Protocol protocol) =>
        new(
            ExitCode.Failure,
            $"{path} lacks the custom procedure of {protocol.Descriptor.Name}: a class that derives from Trame.Protocol, with a public constructor that takes nothing."
        );

    private static string ChoiceOf(Protocol protocol, List<Protocol> all)
    {
        bool sharesSpec = all.Count(other => other.Descriptor.Name == protocol.Descriptor.Name) > 1;
        return ":" + (sharesSpec ? protocol.GetType().Name : protocol.Descriptor.Name);
    }

    /// <summary>Its classes that derive from <see cref="Protocol"/>, then the specs that none of those has.</summary>
    private static List<Protocol> ProtocolsIn(Assembly assembly)
    {
        Type[] types = TypesIn(assembly);
        IEnumerable<Type> classes = types.Where(type =>
            type.IsSubclassOf(typeof(Protocol)) && type is { IsAbstract: false, ContainsGenericParameters: false }
        );
        List<Protocol> written = [.. classes.Select(type => type.GetConstructor([])?.Invoke(null)).OfType<Protocol>()];
        IEnumerable<ProtocolDescriptor> specs = types
            .Where(type => type.IsAbstract && type.IsSealed)
            .Select(DescriptorIn)
            .OfType<ProtocolDescriptor>();
        return [.. written, .. specs.Except(written.Select(protocol => protocol.Descriptor)).Select(spec => new Protocol(spec))];
    }

    /// <summary>An application's other types may need libraries that are not here.</summary>
    private static Type[] TypesIn(Assembly assembly)
    {
        try
        {
            return assembly.GetTypes();
        }
        catch (ReflectionTypeLoadException some)
        {
            return [.. some.Types.OfType<Type>()];
        }
    }

    private static object? DescriptorIn(Type type) => type.GetProperty("Descriptor", typeof(ProtocolDescriptor))?.GetValue(null);

    /// <summary>Loading runs the user's code, which may throw anything.</summary>
    private static List<Protocol> Guard(string path, Func<List<Protocol>> load)
    {
        try
        {
            return load();
        }
        catch (Exception trouble)
        {
            string cause =
                trouble is BadImageFormatException ? "it is no .NET assembly" : trouble.GetBaseException().Message.Trim().TrimEnd('.');
            throw new ToolException(ExitCode.Failure, $"Cannot load {path}: {cause}.");
        }
    }

    [GeneratedRegex(@"^(?<path>.+\.dll)(:(?<name>[\w.]+))?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex PathAndName();

    /// <summary>Takes Trame's own libraries from the tool, so that its types are the same, and all others from beside the assembly.</summary>
    private sealed class UserContext(string path) : AssemblyLoadContext
    {
        private static readonly string[] Shared = ["Trame.Runtime", "Trame.Serial", "Trame.Conformance", "Trame.Specs"];

        public Assembly Main => LoadFromAssemblyPath(path);

        protected override Assembly? Load(AssemblyName assemblyName)
        {
            string beside = Path.Combine(Path.GetDirectoryName(path) ?? ".", $"{assemblyName.Name}.dll");
            bool isOwn = !Shared.Contains(assemblyName.Name) && assemblyName.Name?.StartsWith("System.", StringComparison.Ordinal) == false;
            return isOwn && File.Exists(beside) ? LoadFromAssemblyPath(beside) : null;
        }
    }
}
