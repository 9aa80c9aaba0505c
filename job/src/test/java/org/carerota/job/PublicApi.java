package org.carerota.job;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** What a program outside the project can name: a line for each type, and an indented one for each of its members. */
final class PublicApi {
    private static final Set<String> OF_EVERY_OBJECT = Set.of("equals", "hashCode", "toString");

    private PublicApi() {}

    /** Prints the list for a release. The argument is its jar, which must also be first on the class path. */
    public static void main(String[] args) throws IOException {
        try (JarFile jar = new JarFile(args[0])) {
            new ClassFileImporter()
                    .importJar(jar).stream()
                            .filter(type -> type.getName().matches("org\\.carerota\\.(model|operators|io|job)\\..*"))
                            .sorted(Comparator.comparing(JavaClass::getName))
                            .map(JavaClass::reflect)
                            .filter(PublicApi::isOpen)
                            .forEach(type -> {
                                System.out.println(type.getName());
                                membersOf(type).forEach(member -> System.out.println("  " + member));
                            });
        }
    }

    static boolean isOpen(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && !isInternal(type)
                && !isInternal(type.getPackage())
                && (type.getEnclosingClass() == null || isOpen(type.getEnclosingClass()));
    }

    private static boolean isInternal(AnnotatedElement element) {
        API api = element.getAnnotation(API.class);
        return api != null && api.status() == API.Status.INTERNAL;
    }

    /** Those that it inherits from our own types too, since a member may move up. */
    static Set<String> membersOf(Class<?> type) {
        Set<String> members = new TreeSet<>();
        Stream<Member[]> declared = Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(owner -> Stream.of(owner.getDeclaredMethods(), owner.getDeclaredFields()));
        Stream.concat(declared, Stream.of(type.getDeclaredConstructors(), type.getMethods(), type.getFields()))
                .flatMap(Arrays::stream)
                .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                .filter(member -> !member.isSynthetic() && !OF_EVERY_OBJECT.contains(member.getName()))
                .filter(member -> member.getDeclaringClass().getName().startsWith("org.carerota."))
                .forEach(member ->
                        members.add(spell(member).replaceAll("\\b(java\\.(lang|util)|org\\.carerota)\\.", "")));
        return members;
    }

    private static String spell(Member member) {
        String kind = Modifier.isStatic(member.getModifiers()) ? "static " : "";
        if (member instanceof Field field) {
            return kind + field.getName() + ": " + field.getGenericType().getTypeName();
        }
        String parameters = Arrays.stream(((Executable) member).getGenericParameterTypes())
                .map(Type::getTypeName)
                .collect(Collectors.joining(", ", "(", ")"));
        return member instanceof Method method
                ? kind + method.getName() + parameters + ": "
                        + method.getGenericReturnType().getTypeName()
                : "new" + parameters;
    }
}
