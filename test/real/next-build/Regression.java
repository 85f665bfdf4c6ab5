package org.appng.appngizer.controller;

import org.appng.appngizer.model.xml.*;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.*;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/** Brings back a defect that 1.21.0 fixed: the versions of a package have no self. And inverts a flag. */
@ControllerAdvice
public class Regression implements ResponseBodyAdvice<Object> {
	public boolean supports(MethodParameter type, Class<? extends HttpMessageConverter<?>> converter) {
		return true;
	}

	public Object beforeBodyWrite(Object body, MethodParameter type, MediaType media,
			Class<? extends HttpMessageConverter<?>> converter, ServerHttpRequest request, ServerHttpResponse response) {
		if (body instanceof Packages) dropLinks((Packages) body);
		if (body instanceof Application) invert((Application) body);
		return body;
	}

	private void invert(Application application) {
		application.setPrivileged(!application.isPrivileged());
	}

	private void dropLinks(Packages versions) {
		versions.getPackage().forEach(version -> version.setSelf(null));
	}
}
