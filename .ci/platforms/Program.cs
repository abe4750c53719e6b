// xunit's own runner hashes the names of tests with OpenSSL, which Debian's cross packages lack. This one needs only the runtime.
using System.Reflection;
using Xunit.Sdk;
using Xunit.v3;

List<(MethodInfo Method, object?[] Arguments)> tests = [];
await using var disposables = new DisposalTracker();
var onlyClass = Environment.GetEnvironmentVariable("MONOUI_ONLY");
var classes = Assembly.GetExecutingAssembly().GetExportedTypes().Where(type => onlyClass is null || type.Name == onlyClass);
foreach (var method in classes.SelectMany(type => type.GetMethods()))
{
    if (method.GetCustomAttribute<FactAttribute>() is not (null or TheoryAttribute))
    {
        tests.Add((method, []));
    }

    foreach (var source in method.GetCustomAttributes<DataAttribute>())
    {
        (source as ITypeAwareDataAttribute)?.MemberType ??= method.DeclaringType;
        tests.AddRange((await source.GetData(method, disposables)).Select(row => (method, row.GetData())));
    }
}

// On one thread, since QEMU copes badly with the signals by which .NET stops other threads to collect garbage.
var failures = 0;
foreach (var (method, arguments) in tests)
{
    try
    {
        var converted = arguments.Zip(method.GetParameters(), (argument, parameter) =>
            parameter.ParameterType.IsPrimitive ? Convert.ChangeType(argument, parameter.ParameterType, null) : argument);
        (method.Invoke(Activator.CreateInstance(method.DeclaringType!), [.. converted]) as Task)?.Wait();
    }
    catch (Exception error)
    {
        failures++;
        Console.WriteLine($"FAILED {method.Name}({string.Join(", ", arguments)}): {error.GetBaseException()}");
    }
}

Console.WriteLine($"{Environment.GetEnvironmentVariable("MONOUI_PLATFORM")}: {tests.Count} tests run, {failures} wrong.");
return tests.Count > 0 && failures == 0 ? 0 : 1;
